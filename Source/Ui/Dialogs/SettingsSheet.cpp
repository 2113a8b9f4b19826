#include "Ui/Dialogs/SettingsSheet.h"

#include "Ui/Controls/Form.h"
#include "Ui/Dialogs/Options.h"
#include "Ui/Dialogs/Prompts.h"
#include "Ui/Recording/InputRows.h"

namespace stretto::ui {
namespace {

Options<int> countedOptions(Options<int> options, int first, int last, int current, std::string_view unit) {
    for (int count = first; count <= last; count *= 2)
        options.emplace_back(count, fmt::format("{} {}", count, unit));
    return including(std::move(options), current, fmt::format("{} {}", current, unit));
}

class SettingsSheet : public Sheet, private Observer {
public:
    SettingsSheet(Session& session, Dialogs& dialogs)
        : Sheet(dialogs, "Audio settings", 520), Observer(session) {
        Settings& settings = session.workspace().settings();
        addDevice("Device", settings.audioDevice, "The first that opens", &Devices::audioOutputNames);
        addDevice("Input", settings.audioInput, "The one that goes with the device",
                  &Devices::audioInputNames);
        addOption<int>("Sample rate", settings.sampleRate, [&settings] {
            return including(sampleRateOptions(), settings.sampleRate, sampleRateText(settings.sampleRate));
        });
        addOption<int>("Buffer", settings.blockFrames, [&settings] {
            return countedOptions({{0, "About 10 ms"}}, 32, 4096, settings.blockFrames, "frames");
        });
        inUse_ = &form_.add<juce::Label>("In use");
        inUse_->setFont(theme::body.font());
        inUse_->setTitle("In use");
        inUse_->setTooltip("What the device has granted. JACK's rate and buffer are its server's.");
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

    /// A scan can be slow, so it waits until the menu is opened.
    void addDevice(const std::string& name, std::string& chosen, const std::string& ifNone,
                   std::vector<std::string> (Devices::*scan)()) {
        const auto makeMenu = [this, &chosen, ifNone, scan] {
            Options<std::string> options{{"", ifNone}};
            for (const std::string& device : (session().workspace().devices().*scan)())
                options.emplace_back(device, device);
            return optionMenu(session(), chosen,
                              including(std::move(options), chosen, chosen + " (not connected)"),
                              [this] { session().workspace().applyAudioSettings(); });
        };
        form_.add<Chooser>(
            name, session(), name, [&chosen, ifNone] { return chosen.empty() ? ifNone : chosen; }, makeMenu);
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
        menu.addItem(toJuce("Choose a File…"), [this, use] { chooseSoundFont(session(), use); });
        return menu;
    }

    void tick() override {
        const AudioOutputInfo output = session().playback().outputInfo();
        inUse_->setText(output.name.empty()
                            ? "No sound device. The song still plays to MIDI ports."
                            : toJuce(fmt::format("{}, {} frames, {:.1f} ms of latency, {} input{}",
                                                 sampleRateText(output.sampleRate), output.blockFrames,
                                                 output.latency.value * 1000, output.inputs.size(),
                                                 output.inputs.size() == 1 ? "" : "s")),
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
