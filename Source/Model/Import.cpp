#include "Model/Import.h"

#include "Model/ClipGroups.h"
#include "Model/Edits.h"
#include "Model/Renaming.h"
#include "Model/TrackTree.h"

#include <set>

namespace stretto {
namespace {

std::set<std::string> namesIn(const Project& project) {
    std::set<std::string> names;
    for (const PlacedTrack& placed : placeTracks(project)) {
        names.insert({placed->id, placed->device});
        for (const ProcessorSettings* processor : processorsOf(*placed.track))
            names.insert(processor->id);
    }
    names.erase("");
    names.erase(std::string(masterId));
    return names;
}

std::string suffixToKeepApart(const std::set<std::string>& arriving, const std::set<std::string>& present) {
    std::string suffix;
    const auto clashes = [&](const std::string& name) { return present.contains(name + suffix); };
    for (int number = 2; std::ranges::any_of(arriving, clashes); ++number)
        suffix = "-" + std::to_string(number);
    return suffix;
}

template <typename Map>
Map spliced(const Map& own, const Map& arriving, Beats start) {
    std::vector changes(own.changes().begin(), own.changes().end());
    std::erase_if(changes, [&](const auto& change) { return change.beat >= start; });
    for (auto change : arriving.changes()) {
        change.beat += start;
        changes.push_back(change);
    }
    return Map(std::move(changes));
}

} // namespace

Project withImport(Project project, const Project& imported, Beats start) {
    if (project.tracks().empty()) {
        project.tempo = imported.tempo;
        project.meter = imported.meter;
        project = withMapsAdopted(std::move(project), *imported.tempo, *imported.meter, start);
    }

    const Rename apart = [suffix = suffixToKeepApart(namesIn(imported), namesIn(project))](
                             const std::string& name) { return name + suffix; };
    Track arrival = renamedCopyOf(*imported.master, {apart, apart, apart});
    arrival.id.clear();
    arrival.name = imported.name;
    if (arrival.children.size() == 1 && arrival.isNeutralGroup() &&
        arrival.children.front()->automation.empty())
        arrival = Track(*arrival.children.front());

    if (arrival.type == TrackType::metatrack)
        arrival.transform.offset += start;
    for (Clip& clip : arrival.clips)
        clip.start += start;
    return withTrackAdded(std::move(project), std::move(arrival));
}

Project withImportOnto(Project project, const Project& imported, Beats start, const TrackId& track) {
    const Track* holder = findTrack(project, track);
    const ClipRefs clips = allClips(imported);
    const auto fits = [&](const ClipRef& clip) {
        return clip.track == clips.front().track && canHold(*holder, *findClip(imported, clip));
    };
    if (!holder || clips.empty() || !std::ranges::all_of(clips, fits))
        return withImport(std::move(project), imported, start);
    return copyClips(project, imported, clips, start, {{clips.front().track, track}}).project;
}

Project withMapsAdopted(Project project, const TempoMap& tempo, const MeterMap& meter, Beats start) {
    project.tempo = spliced(*project.tempo, tempo, start);
    project.meter = spliced(*project.meter, meter, start);
    return project;
}

bool followsMaps(const Project& project, const TempoMap& tempo, const MeterMap& meter, Beats start) {
    const Project adopted = withMapsAdopted(project, tempo, meter, start);
    const auto covers = [](const Project& one, const Project& other) {
        const auto sameTempo = [&](const TempoChange& change) {
            return other.tempo->changeAt(change.beat).bpm == change.bpm;
        };
        const auto sameMeter = [&](MeterChange change) {
            const MeterChange inForce = other.meter->barAt(change.beat).meter;
            change.beat = inForce.beat;
            return change == inForce;
        };
        return std::ranges::all_of(one.tempo->changes(), sameTempo) &&
               std::ranges::all_of(one.meter->changes(), sameMeter);
    };
    return covers(project, adopted) && covers(adopted, project);
}

} // namespace stretto
