#include "Model/Pasting.h"

#include "Model/Edits.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/TrackIndex.h"

namespace stretto {
namespace {

std::set<TrackId> tracksHolding(const ClipRefs& clips) {
    std::set<TrackId> tracks;
    for (const ClipRef& clip : clips)
        tracks.insert(clip.track);
    return tracks;
}

/// Those in `wanted` count even when they are folded away.
void collectLanes(const Track& track, bool isFoldedAway, const std::set<TrackId>& wanted,
                  std::vector<const Track*>& lanes) {
    if ((track.type == TrackType::audio || track.type == TrackType::midi) &&
        (!isFoldedAway || wanted.contains(track.id)))
        lanes.push_back(&track);
    for (const Shared<Track>& child : track.children)
        collectLanes(*child, isFoldedAway || track.collapsed, wanted, lanes);
}

std::vector<const Track*> lanesOf(const Project& project, const std::set<TrackId>& wanted) {
    std::vector<const Track*> lanes;
    collectLanes(*project.master, false, wanted, lanes);
    return lanes;
}

/// The tracks with fresh ids, and with what leads from one to another leading to its copy.
Tracks freshCopies(const Project& project, const Project& source, const std::vector<TrackId>& tracks) {
    const TrackIndex index(source);
    Track bundle{.id = Copier(project).unusedId("(pasted)"), .type = TrackType::metatrack};
    for (const std::size_t track : index.outermost(tracks))
        bundle.children.emplace_back(*index[track].track);
    return Copier(withTrackAdded(project, bundle)).asTwin(bundle).children;
}

std::string nameBeside(const TrackIndex& index, const std::string& name) {
    std::string free = name;
    const auto hasIt = [&](const PlacedTrack& track) { return track->name == free; };
    for (int number = 2; !free.empty() && std::ranges::any_of(index.all(), hasIt); ++number)
        free = fmt::format("{} {}", name, number);
    return free;
}

Project withoutLooseEnds(const Project& project, Losses& losses) {
    const TrackIndex index(project);
    const auto lacks = [&](const TrackId& id, TrackType type) {
        const auto found = index.find(id);
        return !found || index[*found]->type != type;
    };
    const auto hasNoBus = [&](const Send& send) { return lacks(send.bus, TrackType::bus); };
    const auto hasNoSource = [&](const Clip& clip) {
        return clip.metatrack() != nullptr && lacks(clip.metatrack()->metatrack, TrackType::metatrack);
    };
    return withTracksWhere(
        project,
        [&](const Track& track) {
            return std::ranges::any_of(track.sends, hasNoBus) ||
                   std::ranges::any_of(track.clips, hasNoSource);
        },
        [&](Track& track) {
            if (std::erase_if(track.sends, hasNoBus) > 0)
                losses.add(R"("{}" would lose its sends to buses that this song does not have)",
                           track.label());
            if (std::erase_if(track.clips, hasNoSource) > 0)
                losses.add(R"("{}" would lose its clips of metatracks that this song does not have)",
                           track.label());
        });
}

} // namespace

std::optional<TrackChanges> shiftAcrossLanes(const Project& project, const Project& source,
                                             const ClipRefs& clips, const TrackId& from, const TrackId& to) {
    const std::set<TrackId> holders = tracksHolding(clips);
    const std::vector<const Track*> old = lanesOf(source, holders);
    const std::vector<const Track*> now = lanesOf(project, holders);
    const auto start = std::ranges::find(old, from, &Track::id);
    const auto end = std::ranges::find(now, to, &Track::id);
    if (start == old.end() || end == now.end())
        return std::nullopt;

    TrackChanges changes;
    for (auto lane = old.begin(); lane != old.end(); ++lane) {
        if (!holders.contains((*lane)->id))
            continue;
        const std::ptrdiff_t place = (end - now.begin()) + (lane - start);
        if (place < 0 || place >= std::ssize(now) || now[place]->type != (*lane)->type)
            return std::nullopt;
        changes[(*lane)->id] = now[place]->id;
    }
    return changes;
}

TrackId topTrackOf(const Project& project, const ClipRefs& clips) {
    const TrackIndex index(project);
    return std::ranges::min(tracksHolding(clips), {}, [&](const TrackId& id) { return index.require(id); });
}

EditedClips pasteClips(const Project& project, const Project& source, const ClipRefs& clips, Beats beat,
                       const TrackId& track) {
    const auto changes = shiftAcrossLanes(project, source, clips, topTrackOf(source, clips), track);
    if (!changes && !std::ranges::all_of(tracksHolding(clips), [&](const TrackId& id) {
            return findTrack(project, id) != nullptr &&
                   findTrack(project, id)->type == findTrack(source, id)->type;
        }))
        throw Error("to paste these clips, select a track of the kind that they came from");
    const AudioLengths startsNeedNone = [](const Path&) { return std::nullopt; };
    return copyClips(project, source, clips, beat - spanOfClips(source, clips, startsNeedNone).start,
                     changes.value_or(TrackChanges{}));
}

Outcome pasteTracks(const Project& project, const Project& source, const std::vector<TrackId>& tracks,
                    const TrackId& neighbour) {
    const TrackIndex index(project);
    const std::size_t beside = index.find(neighbour).value_or(0);
    std::size_t place = beside == 0 ? project.tracks().size() : index.placeAmongSiblings(beside) + 1;
    const Tracks copies = freshCopies(project, source, tracks);
    Project pasted = project;
    for (const Shared<Track>& copy : copies) {
        Track named = *copy;
        named.name = nameBeside(index, named.name);
        pasted = withTrackAdded(pasted, std::move(named), index[index[beside].parent]->id, place++);
    }
    Losses losses;
    pasted = withoutLooseEnds(pasted, losses);
    return losses.conclude(project, pasted, copies.front()->id);
}

} // namespace stretto
