#include "Ui/Dialogs/ExportSheet.h"

#include "App/Export.h"
#include "App/Plugins/PluginDesk.h"
#include "Core/Limits.h"
#include "Ui/Controls/Form.h"
#include "Ui/Controls/ValueControl.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/Options.h"
#include "Ui/Dialogs/ProgressSheet.h"

namespace stretto::ui {
namespace {

std::string reportText(const ExportReport& report, const ExportSettings& settings) {
    const AudioLevels& levels = report.levels;
    std::string text = fmt::format(
        "{}\n\nLength: {}\nPeak: {}FS\nLoudness: {}\n", settings.file.string(),
        clockText(toSeconds(levels.frames, report.sampleRate)), volumeQuantity.text(dbFromGain(levels.peak)),
        levels.lufs ? fmt::format("{}{:.1f} LUFS", *levels.lufs < 0 ? "−" : "", std::abs(*levels.lufs))
                    : "too short or too quiet to measure");
    text += levels.clippedSamples == 0
                ? "Clipping: none"
                : fmt::format("Clipping: {} samples. Turn the master down, or add a limiter.",
                              levels.clippedSamples);
    if (!report.stems.empty())
        text +=
            fmt::format("\nStems: {} in “{}”", report.stems.size(), settings.stemsFolder.filename().string());
    for (const std::string& warning : report.warnings)
        text += "\nWarning: " + warning;
    return text;
}

void startExport(Session& session, Dialogs& dialogs, const ExportSettings& settings) {
    session.workspace().plugins().keepStates();
    dialogs.show(std::make_unique<ProgressSheet<ExportReport>>(
        session, dialogs, "Exporting " + settings.file.filename().string(), "Nothing was exported",
        [project = session.project(), settings](const Progress& progress) {
            return exportAudio(project, settings, progress);
        },
        [&dialogs, settings](const ExportReport& report) {
            dialogs.ask("Exported", reportText(report, settings), {{"Done"}});
        }));
}

/// One that does not exist yet, since only the mix's own file was agreed to be replaced.
Path stemsFolderFor(const Path& file) {
    const std::string stem = (file.parent_path() / file.stem()).string() + " stems";
    Path folder = stem;
    std::error_code unreadable;
    for (int number = 2; std::filesystem::exists(folder, unreadable); ++number)
        folder = fmt::format("{} {}", stem, number);
    return folder;
}

Options<std::string> exportFormats() {
    return {{".wav", "WAV"}, {".flac", "FLAC"}, {".ogg", "Ogg Vorbis"}, {".mp3", "MP3"}};
}

class ExportSheet : public Sheet, private Observer {
public:
    ExportSheet(Session& session, Dialogs& dialogs) : Sheet(dialogs, "Export audio", 440), Observer(session) {
        recallChoices();
        addOption<std::string>("Format", extension_, exportFormats);
        depthChooser_ = &addOption<BitDepth>("Depth", depth_, [this] { return depthOptions(); });
        addOption<int>("Sample rate", sampleRate_, sampleRateOptions);
        addOption<Extent>("Range", extent_, [this] { return extentOptions(); });
        addTime("From", time_.start);
        addTime("To", time_.end);
        addOption<bool>("Stems", withStems_, [] {
            return Options<bool>{{false, "None"}, {true, "Also a file for each top-level track"}};
        });
        addOption<bool>("If missing", allowsMissing_, [] {
            return Options<bool>{{false, "Stop, and say what it is"}, {true, "Leave it out, with a warning"}};
        }).setTooltip("When an audio file, a sound font or a plug-in is missing");
        setBody(form_);
        addAnswer({"Cancel"});
        export_ = &addButton("Export…");
        export_->onClick = [this] { chooseFile(); };
        ExportSheet::refresh();
    }

private:
    enum class Extent { song, loop, range };

    template <typename Value>
    Chooser& addOption(const std::string& name, Value& value,
                       const std::function<Options<Value>()>& options) {
        return form_.add<OptionChooser<Value>>(name, session(), name, value, options);
    }

    /// What the last export used, if it is one of the options.
    template <typename Value>
    void recall(const std::string& name, Value& value, const Options<Value>& options) {
        const auto& layout = session().workspace().settings().layout;
        if (const auto saved = layout.find("export" + name); saved != layout.end())
            for (const auto& [option, text] : options)
                if (text == saved->second)
                    value = option;
    }

    void recallChoices() {
        recall("Format", extension_, exportFormats());
        recall("Depth", depth_, depthOptions());
        recall("Rate", sampleRate_, sampleRateOptions());
    }

    void rememberChoices() {
        auto& layout = session().workspace().settings().layout;
        layout["exportFormat"] = nameOfOption(extension_, exportFormats()).value_or("");
        layout["exportDepth"] = nameOfOption(depth_, depthOptions()).value_or("");
        layout["exportRate"] = nameOfOption(sampleRate_, sampleRateOptions()).value_or("");
    }

    void addTime(std::string_view name, Seconds& time) {
        constexpr double longest = limits::playingTime.value;
        const Quantity quantity{.spec = {.name = name, .max = longest, .unit = ParameterUnit::seconds},
                                .step = 0.1,
                                .travel = 10 * longest,
                                .wording = [](double seconds) { return clockText(Seconds{seconds}); }};
        const Binding binding{quantity, [&time] { return time.value; },
                              [this, &time](double value, std::string_view) {
                                  time.value = value;
                                  extent_ = Extent::range;
                                  session().changed();
                              }};
        form_.add<ValueControl>(std::string(name), session(), binding, ValueControl::Style::field);
    }

    Options<BitDepth> depthOptions() const {
        Options<BitDepth> options{{BitDepth::int16, "16 bits, dithered"}, {BitDepth::int24, "24 bits"}};
        if (extension_ == ".wav")
            options.emplace_back(BitDepth::float32, "32-bit float");
        return options;
    }

    Options<Extent> extentOptions() const {
        Options<Extent> options{{Extent::song, "The whole song, with its tails"}};
        if (!session().project().loop.span.empty())
            options.emplace_back(Extent::loop, "The loop");
        options.emplace_back(Extent::range, "From one time to another");
        return options;
    }

    void refresh() override {
        const Project& project = session().project();
        if (extension_ != ".wav" && depth_ == BitDepth::float32) {
            depth_ = BitDepth::int24;
            session().changed();
        }
        depthChooser_->setEnabled(extension_ == ".wav" || extension_ == ".flac");
        if (extent_ != Extent::range) {
            const Interval<Beats> span =
                extent_ == Extent::loop ? project.loop.span
                                        : Interval{Beats{0}, contentEnd(project, session().audioLengths())};
            time_ = {project.tempo->secondsAt(span.start), project.tempo->secondsAt(span.end)};
        }
        export_->setEnabled(extent_ == Extent::song || !time_.empty());
    }

    void chooseFile() {
        if (!export_->isEnabled())
            return;
        chooseFileToWrite(dialogs(), "Export to", suggestedFile(session().workspace(), extension_),
                          [this](const Path& file) {
                              close();
                              rememberChoices();
                              startExport(session(), dialogs(), settingsFor(file));
                          });
    }

    ExportSettings settingsFor(const Path& file) const {
        return {.file = file,
                .from = time_.start,
                .to = extent_ == Extent::song ? std::nullopt : std::optional(time_.end),
                .sampleRate = sampleRate_ == 0 ? std::nullopt : std::optional(sampleRate_),
                .depth = depth_,
                .soundFont = session().workspace().settings().soundFont,
                .stemsFolder = withStems_ ? stemsFolderFor(file) : Path(),
                .allowMissing = allowsMissing_};
    }

    std::string extension_ = ".wav";
    BitDepth depth_ = BitDepth::int24;
    int sampleRate_ = 0;
    Extent extent_ = Extent::song;
    Interval<Seconds> time_{};
    bool withStems_ = false;
    bool allowsMissing_ = false;

    Form form_{112};
    Chooser* depthChooser_ = nullptr;
    Button* export_ = nullptr;
};

} // namespace

void showExport(Session& session, Dialogs& dialogs) {
    dialogs.show(std::make_unique<ExportSheet>(session, dialogs));
}

} // namespace stretto::ui
