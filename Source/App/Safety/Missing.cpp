#include "App/Safety/Missing.h"

#include "App/Opening.h"
#include "App/Plugins/ProcessorTypes.h"
#include "Media/AudioFileInfo.h"
#include "Model/TrackTree.h"

#include <functional>

namespace stretto {
namespace {

using TracksByName = std::map<std::string, std::vector<std::string>>;

bool goesWithoutError(const std::function<void()>& attempt) {
    try {
        attempt();
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

void requireUsable(const Path& file, MissingThing::Kind kind) {
    concerning(file, [&] {
        const Bytes start = readFile(file, 12);
        if (kind == MissingThing::Kind::soundFont && !asText(start).ends_with("sfbk"))
            throw Error("it is not an SF2 or SF3 sound font");
        if (kind == MissingThing::Kind::audio && !looksLikeAudio(file))
            throw Error("it is not an audio file that Stretto reads");
    });
}

std::vector<MissingThing> findMissingFiles(const Project& project) {
    std::vector<MissingThing> missing;
    for (const auto& [file, use] : filesOf(project)) {
        MissingThing thing{use.kind == FileUse::Kind::audio ? MissingThing::Kind::audio
                                                            : MissingThing::Kind::soundFont,
                           file.string(), use.tracks};
        if (!goesWithoutError([&] { requireUsable(thing.name, thing.kind); }))
            missing.push_back(std::move(thing));
    }
    return missing;
}

std::vector<MissingThing> findMissing(const Project& project, MidiPortDirectory& ports) {
    TracksByName wantedPorts;
    TracksByName absentPlugins;
    for (const PlacedTrack& track : placeTracks(project)) {
        if (!track->port.empty())
            wantedPorts[track->port].push_back(track->label());
        for (const ProcessorSettings* processor : processorsOf(*track.track))
            if (!(processor->plugin && processor->plugin->disabled) && !isAvailable(*processor))
                absentPlugins[processor->plugin ? processor->plugin->label() : processor->type].push_back(
                    track->label());
    }

    std::vector<MissingThing> missing = findMissingFiles(project);
    const std::vector<std::string> present = wantedPorts.empty() ? std::vector<std::string>() : ports.names();
    for (const auto& port : wantedPorts)
        if (!findPortName(present, port.first))
            missing.push_back({MissingThing::Kind::port, port.first, port.second});
    for (const auto& [name, tracks] : absentPlugins)
        missing.push_back({MissingThing::Kind::plugin, name, tracks});
    return missing;
}

} // namespace stretto
