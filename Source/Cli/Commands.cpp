#include "Cli/Commands.h"

#include "App/Opening.h"
#include "App/SheetMusic.h"
#include "Cli/Terminal.h"
#include "Core/Level.h"
#include "Host/Interrupt.h"
#include "Host/SystemDevices.h"

namespace stretto::cli {
namespace {

Project openAndWarn(const Path& file) {
    OpenedFile opened = openFile(file);
    printWarnings(opened.warnings);
    return std::move(opened.project);
}

Settings loadSettingsAndWarn() {
    Warnings warnings;
    Settings settings = loadSettings(settingsFolder(), warnings);
    printWarnings(warnings);
    return settings;
}

void playThrough(Recital& recital, const Path& file, Playback& playback) {
    StatusLine line;
    recital.start(playback);
    for (bool isOver = false; !isOver && !wasInterrupted();) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        isOver = recital.isOver(playback);
        if (const Warnings warnings = playback.poll(); !warnings.empty()) {
            line.clear();
            printWarnings(warnings);
        }
        if (playback.hasLostOutput())
            throw Error(R"(the sound device "{}" has stopped)", playback.outputInfo().name);
        if (line.isDue())
            line.show(fmt::format("{} / {}  {}", clockTime(recital.position(playback)),
                                  clockTime(recital.end()), file.filename().string()));
    }
}

} // namespace

void render(const Path& file, ExportSettings settings) {
    const Project project = openAndWarn(file);
    if (settings.soundFont.empty())
        settings.soundFont = loadSettingsAndWarn().soundFont;

    catchInterrupts();
    const std::optional<ExportReport> report = concerning(file, [&] {
        StatusLine line;
        return exportAudio(project, settings, [&](double done) {
            if (line.isDue())
                line.show(fmt::format("{:3.0f}%  {}", done * 100, settings.file.string()));
            return !wasInterrupted();
        });
    });
    if (!report)
        throw Error("interrupted, so {} was not written", settings.file.string());

    printWarnings(report->warnings);
    const AudioLevels& levels = report->levels;
    printResult(
        fmt::format("{}: {:.3f} s at {} Hz, {}{}", settings.file.string(),
                    toSeconds(levels.frames, report->sampleRate).value, report->sampleRate,
                    levels.peak > 0 ? fmt::format("peak {:.2f} dBFS", dbFromGain(levels.peak)) : "silent",
                    levels.lufs ? fmt::format(", {:.1f} LUFS", *levels.lufs) : ""));
    for (const Path& stem : report->stems)
        printResult(stem.string());
}

void play(const std::vector<Path>& files, RecitalSettings settings) {
    std::vector<Project> projects;
    std::ranges::transform(files, std::back_inserter(projects), openAndWarn);
    const std::unique_ptr<Devices> devices = makeSystemDevices();
    for (std::string& port : settings.ports)
        port = matchPortName(devices->midiPorts().names(), port);

    // One song loops in the engine, with no gap. Several take turns.
    const bool repeatsList = settings.loop && files.size() > 1;
    settings.loop = settings.loop && !repeatsList;
    std::vector<Recital> recitals;
    recitals.reserve(files.size());
    for (std::size_t index = 0; index < files.size(); ++index)
        recitals.push_back(concerning(files[index], [&] { return Recital(projects[index], settings); }));

    catchInterrupts();
    const Settings stored = loadSettingsAndWarn();
    Playback playback(openOutputOrTimer(*devices, stored, projects.front().sampleRate), devices->midiPorts(),
                      playbackSettingsOf(stored));
    if (playback.outputInfo().name.empty() && settings.ports.empty())
        printWarnings({"there is no sound device, so only MIDI ports are heard"});
    for (std::size_t turn = 0; (repeatsList || turn < files.size()) && !wasInterrupted(); ++turn)
        playThrough(recitals[turn % files.size()], files[turn % files.size()], playback);
    if (const int underruns = playback.status().underruns; underruns > 0)
        printWarnings({fmt::format("underruns while playing: {}", underruns)});
}

void convert(const Path& file, const Path& output) {
    const Project project = openAndWarn(file);
    catchInterrupts();
    saveProject(project, output);
}

void convertNotation(const Path& file, const Path& output) {
    catchInterrupts();
    const std::optional<Warnings> warnings = [&] {
        StatusLine line;
        return convertToSheetMusic(file, output, [&](double done) {
            if (line.isDue())
                line.show(fmt::format("{:3.0f}%  {}", done * 100, output.string()));
            return !wasInterrupted();
        });
    }();
    if (!warnings)
        throw Error("interrupted, so {} was not written", output.string());
    printWarnings(*warnings);
}

void ports() {
    const auto printList = [](std::string_view title, const std::vector<std::string>& names) {
        printResult(fmt::format("{}:{}", title, names.empty() ? " none" : ""));
        for (const std::string& name : names)
            printResult("  " + name);
    };
    const std::unique_ptr<Devices> devices = makeSystemDevices();
    printList("MIDI outputs", devices->midiPorts().names());
    printList("Audio outputs", devices->audioOutputNames());
}

} // namespace stretto::cli
