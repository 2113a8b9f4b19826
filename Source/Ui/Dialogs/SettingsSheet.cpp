#include "Ui/Dialogs/SettingsSheet.h"

#include "Ui/Controls/Form.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/Options.h"
#include "Ui/Recording/InputRows.h"

namespace stretto::ui {
namespace {

/// A setting that was written into the file, or a device that is unplugged, may be none of the usual ones.
template <typename Value>
Options<Value> including(Options<Value> options, const Value& value, std::string name) {
    if (std::ranges::find(options, value, &std::pair<Value, std::string>::first) == options.end())
        options.emplace_back(value, std::move(name));
    return options;
}

Options<int> countedOptions(Options<int> options, int first, int last, int current, std::string_view unit) {
    for (int count = first; count <= last; count *= 2)
        options.emplace_back(count, fmt::format("{} {}", count, unit));
    return including(std::move(options), current, fmt::format("{} {}", current, unit));
}

class SettingsSheet : public Sheet, private Observer {
public:
    SettingsSheet(Session& session, Dialogs& dialogs)
        : Sheet(dialogs, "Audio settings", 480), Observer(session) {
        Settings& settings = session.workspace().settings();
        addOption<std::string>("Device", settings.audioDevice, [this] { return deviceOptions(); });
        addOption<std::string>("Input", settings.audioInput, [this] { return inputOptions(); });
        addOption<int>("Sample rate", settings.sampleRate, [&settings] {
            return including(sampleRateOptions(), settings.sampleRate,
                             fmt::format("{} Hz", settings.sampleRate));
        });
        addOption<int>("Buffer", settings.blockFrames, [&settings] {
            return countedOptions({{0, "Under 10 ms"}}, 32, 4096, settings.blockFrames, "frames");
        });
        inUse_ = &form_.add<juce::Label>("In use");
        inUse_->setFont(theme::body.font());
        addRecordingOffsetRow(form_, session);
        addOption<int>("Audio cache", settings.audioCacheMegabytes, [&settings] {
            return countedOptions({}, 128, 8192, settings.audioCacheMegabytes, "MB");
        });
        form_.add<Chooser>(
            "Sound font", session, "Sound font",
            [&settings] {
                return settings.soundFont.empty() ? installedFont : settings.soundFont.filename().string();
            },
            [this] { return soundFontMenu(); });
        setBody(form_);
        addAnswer({"Done"});
        SettingsSheet::tick();
    }

private:
    static constexpr const char* installedFont = "The installed General MIDI font";

    template <typename Value>
    void addOption(const std::string& name, Value& value, const std::function<Options<Value>()>& options) {
        form_.add<OptionChooser<Value>>(name, session(), name, value, options,
                                        [this] { session().workspace().applyAudioSettings(); });
    }

    Options<std::string> deviceOptions() const {
        Options<std::string> options{{"", "The first that opens"}};
        for (const std::string& name : session().workspace().devices().audioOutputNames())
            options.emplace_back(name, name);
        const std::string& chosen = session().workspace().settings().audioDevice;
        return including(std::move(options), chosen, chosen + " (not connected)");
    }

    Options<std::string> inputOptions() const {
        Options<std::string> options{{"", "The one that goes with the device"}};
        for (const std::string& name : session().workspace().devices().audioInputNames())
            options.emplace_back(name, name);
        const std::string& chosen = session().workspace().settings().audioInput;
        return including(std::move(options), chosen, chosen + " (not connected)");
    }

    juce::PopupMenu soundFontMenu() {
        Workspace& workspace = session().workspace();
        const FileChosen use = [this, &workspace](const Path& file) {
            workspace.settings().soundFont = file;
            workspace.applyAudioSettings();
            session().changed();
        };
        juce::PopupMenu menu;
        menu.addItem(installedFont, true, workspace.settings().soundFont.empty(), [use] { use({}); });
        menu.addItem(toJuce("Choose a File…"), [this, &workspace, use] {
            chooseFileToOpen(dialogs(), "Choose a sound font", usualFolder(workspace), use);
        });
        return menu;
    }

    void tick() override {
        const AudioOutputInfo output = session().playback().outputInfo();
        inUse_->setText(output.name.empty()
                            ? "No sound device"
                            : toJuce(fmt::format("{} Hz, {} frames, {:.1f} ms of latency", output.sampleRate,
                                                 output.blockFrames, output.latency.value * 1000)),
                        juce::dontSendNotification);
    }

    Form form_{112};
    juce::Label* inUse_ = nullptr;
};

} // namespace

void showAudioSettings(Session& session, Dialogs& dialogs) {
    dialogs.show(std::make_unique<SettingsSheet>(session, dialogs));
}

} // namespace stretto::ui
