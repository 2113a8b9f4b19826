#include "Model/Metatracks/Copying.h"

#include "Model/Edits.h"
#include "Model/Metatracks/TrackIndex.h"
#include "Model/Renaming.h"

namespace stretto {
namespace {

using NewNames = std::map<std::string, std::string>;

/// Names that are not listed stay.
Rename renamingBy(const NewNames& names) {
    return [&names](const std::string& name) { return names.contains(name) ? names.at(name) : name; };
}

} // namespace

struct Copier::Copy {
    NewNames tracks{};
    NewNames processors{};
    NewNames devices{};
};

Copier::Copier(const Project& project) : project_(project) {
    for (const PlacedTrack& placed : placeTracks(project)) {
        used_.insert({placed->id, placed->name, placed->device});
        for (const ProcessorSettings* processor : processorsOf(*placed.track))
            used_.insert(processor->id);
    }
}

Track Copier::asTwin(const Track& track) {
    Copy copy;
    const TrackIndex index(project_);
    const std::size_t original = index.require(track.id);
    for (const PlacedTrack& other : index.all())
        if (!index.holds(original, other->id))
            copy.devices[other->device] = other->device;
    return make(track, std::move(copy));
}

Track Copier::asSource(const Track& track) {
    Track source = withoutSolos(make(track, {}));
    source.mute = true;
    return source;
}

std::string Copier::unused(const std::string& stem, char separator) {
    for (int number = 2;; ++number)
        if (std::string name = fmt::format("{}{}{}", stem, separator, number); used_.insert(name).second)
            return name;
}

void Copier::chooseNames(const Track& track, Copy& copy) {
    copy.tracks[track.id] = unused(track.id, '-');
    for (const ProcessorSettings* processor : processorsOf(track))
        copy.processors[processor->id] = unused(processor->id, '-');
    if (!track.device.empty() && !copy.devices.contains(track.device))
        copy.devices[track.device] = unused(track.device, '-');
    for (const Shared<Track>& child : track.children)
        chooseNames(*child, copy);
}

Track Copier::make(const Track& track, Copy copy) {
    chooseNames(track, copy);
    Track made = renamedCopyOf(
        track, {renamingBy(copy.tracks), renamingBy(copy.processors), renamingBy(copy.devices)});
    if (!made.name.empty())
        made.name = unused(made.name, ' ');
    return made;
}

Project withSourceCopied(const Project& project, std::string_view metatrack, TrackId& copy, Losses& losses) {
    const TrackIndex index(project);
    const std::size_t source = index.requireMetatrack(metatrack);
    if (const auto bus = index.busFedByWayOfOutside(source))
        losses.add(R"(clips inside the copy of "{}" would send to the original's "{}", and not to its own)",
                   index[source]->label(), index[*bus]->label());
    Track made = Copier(project).asSource(*index[source].track);
    copy = made.id;
    return withTrackAdded(project, std::move(made), index[index[source].parent]->id,
                          index.placeAmongSiblings(source) + 1);
}

Outcome duplicateTrack(const Project& project, std::string_view track) {
    const TrackIndex index(project);
    const std::size_t original = index.outermost({TrackId(track)}).front();
    const Track twin = Copier(project).asTwin(*index[original].track);
    return Losses().conclude(project,
                             withTrackAdded(project, twin, index[index[original].parent]->id,
                                            index.placeAmongSiblings(original) + 1),
                             twin.id);
}

} // namespace stretto
