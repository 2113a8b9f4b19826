#include "App/Opening.h"
#include "Cli/Commands.h"
#include "Cli/Terminal.h"
#include "Host/Interrupt.h"
#include "Host/SystemDevices.h"
#include "Model/Lyrics.h"
#include "Model/TrackTree.h"

namespace stretto::cli {
namespace {

/// Shows the position and the line that is being sung, and leaves the finished lines above it.
class Prompter {
public:
    Prompter(const Project& project, const Path& file)
        : lines_(lyricsOf(project)), name_(file.filename().string()) {}

    void show(const Recital& recital, const Playback& playback) {
        if (!status_.isDue())
            return;
        const std::string time =
            fmt::format("{} / {}  ", clockTime(recital.position(playback)), clockTime(recital.end()));
        const Beats now = playback.status().position;
        const std::size_t current = lineAt(lines_, now);
        if (lines_.empty() || now < lines_.front().start()) {
            status_.show(time + name_);
            return;
        }
        for (std::size_t line = shown_.value_or(current); line < current; ++line) {
            status_.leave(lines_[line].text());
            if (lines_[line + 1].startsVerse)
                status_.leave("");
        }
        shown_ = current;

        LyricLine sung = lines_[current];
        sung.syllables.resize(sung.sungAt(now));
        status_.show(time + sung.text(), lines_[current].text().substr(sung.text().size()));
    }

    void warn(const Warnings& warnings) {
        if (!warnings.empty())
            status_.clear();
        printWarnings(warnings);
    }

private:
    std::vector<LyricLine> lines_;
    std::string name_;
    std::optional<std::size_t> shown_;
    StatusLine status_;
};

void playThrough(Recital& recital, Prompter prompter, Playback& playback) {
    recital.start(playback);
    for (bool isOver = false; !isOver && !wasInterrupted();) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        isOver = recital.isOver(playback);
        if (playback.hasLostOutput())
            throw Error(R"(the sound device "{}" has stopped)", playback.outputInfo().name);
        prompter.warn(playback.poll());
        prompter.show(recital, playback);
    }
}

/// The full names of those that the projects' tracks play to.
std::vector<std::string> portsOf(const std::vector<Project>& projects, MidiPortDirectory& directory) {
    const std::vector<std::string> present = directory.names();
    std::vector<std::string> ports;
    for (const Project& project : projects)
        for (const PlacedTrack& track : placeTracks(project))
            if (!track->port.empty())
                ports.push_back(findPortName(present, track->port).value_or(track->port));
    return ports;
}

void apply(const PortFlags& flags, const std::vector<std::string>& ports, OptionsByPort& options) {
    if (ports.empty() && (flags.clock || flags.timeCode || flags.reset))
        printWarnings({"nothing plays to a MIDI port, so --clock, --mtc and --reset have no effect"});
    for (const std::string& name : ports) {
        PortOptions& port = options[name];
        port.sendsClock = port.sendsClock || flags.clock;
        if (flags.timeCode && port.timeCodeRate == 0)
            port.timeCodeRate = PortOptions::timeCodeRates.back();
        if (flags.reset)
            port.reset = resetNamed(*flags.reset);
    }
}

} // namespace

void play(const std::vector<Path>& files, RecitalSettings settings, const PortFlags& flags) {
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

    Settings stored = loadSettingsAndWarn();
    if (flags.clock || flags.timeCode || flags.reset)
        apply(flags, settings.ports.empty() ? portsOf(projects, devices->midiPorts()) : settings.ports,
              stored.midiPorts);

    catchInterrupts();
    Playback playback(openOutputOrTimer(*devices, stored, projects.front().sampleRate), devices->midiPorts(),
                      playbackSettingsOf(stored));
    if (playback.outputInfo().name.empty() && settings.ports.empty())
        printWarnings({"there is no sound device, so only MIDI ports are heard"});
    for (std::size_t turn = 0; repeatsList || turn < files.size(); ++turn) {
        // A synth's last chord cannot be heard to die, so it is given a second before the next file's reset.
        for (int tenths = 0; turn > 0 && !settings.ports.empty() && tenths < 10 && !wasInterrupted();
             ++tenths)
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        if (wasInterrupted())
            break;
        const std::size_t index = turn % files.size();
        playThrough(recitals[index], Prompter(projects[index], files[index]), playback);
    }
    if (const int underruns = playback.status().underruns; underruns > 0)
        printWarnings({fmt::format("underruns while playing: {}", underruns)});
}

} // namespace stretto::cli
