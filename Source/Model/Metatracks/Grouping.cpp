#include "Model/Metatracks/Grouping.h"

#include "Model/Edits.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Relocation.h"
#include "Model/TrackEdits.h"

namespace stretto {
namespace {

enum class Levels { one, all };

Outcome concludeRearranging(const Project& before, Project after, Losses& losses, TrackId track = {}) {
    compareArrangements(before, after, losses);
    return losses.conclude(before, std::move(after), std::move(track));
}

/// Has every clip of a metatrack play a muted copy of it instead.
Project withClipsDetached(const Project& project, const TrackId& metatrack, Losses& losses) {
    const TrackIndex index(project);
    const std::size_t source = index.requireMetatrack(metatrack);
    if (index.clipsOf(source).empty())
        return project;
    losses.add(R"(the clips of "{}" would play a muted copy of it, and no longer follow edits to its tracks)",
               index[source]->label());
    TrackId copy;
    return withTracksWhere(
        withSourceCopied(project, metatrack, copy, losses),
        [](const Track& track) { return !track.clips.empty(); },
        [&](Track& track) {
            for (Clip& clip : track.clips)
                if (clip.metatrack() && clip.metatrack()->metatrack == metatrack)
                    std::get<MetatrackClip>(clip.content).metatrack = copy;
        });
}

Outcome dissolve(const Project& project, const TrackId& metatrack, Levels levels) {
    Losses losses;
    const Project detached = withClipsDetached(project, metatrack, losses);
    const TrackIndex index(detached);
    const std::size_t group = index.require(metatrack);

    std::vector<std::size_t> freed;
    for (std::size_t track = group + 1; index.holds(group, track);) {
        const bool couldOpen = levels == Levels::all && index[track]->type == TrackType::metatrack;
        if (couldOpen && index.clipsOf(track).empty()) {
            ++track;
            continue;
        }
        if (couldOpen)
            losses.add(R"("{}" would stay a metatrack, because clips play it)", index[track]->label());
        freed.push_back(track);
        track += index.subtree(track).size();
    }
    const Project emptied = withTracksRelocated(detached, index, freed, index[group].parent,
                                                index.placeAmongSiblings(group), losses);
    return concludeRearranging(project, withTrackRemoved(emptied, metatrack), losses);
}

} // namespace

Outcome groupTracks(const Project& project, const std::vector<TrackId>& tracks) {
    const TrackIndex before(project);
    const std::vector<std::size_t> chosen = before.outermost(tracks);
    const std::size_t holder = before.commonAncestor(before[chosen.front()].parent, chosen.back());
    std::size_t branch = chosen.front();
    while (before[branch].parent != holder)
        branch = before[branch].parent;

    const TrackId& parent = before[holder]->id;
    Project prepared = withNewTrack(project, TrackType::metatrack, parent);
    const TrackId group = findTrack(prepared, parent)->children.back()->id;
    prepared = withTrackMoved(prepared, group, parent, before.placeAmongSiblings(branch));

    const TrackIndex index(prepared);
    Losses losses;
    return concludeRearranging(
        project,
        withTracksRelocated(prepared, index, index.outermost(tracks), index.require(group), 0, losses),
        losses, group);
}

Outcome moveTracks(const Project& project, const std::vector<TrackId>& tracks, std::string_view parent,
                   std::size_t index) {
    const TrackIndex tree(project);
    Losses losses;
    return concludeRearranging(
        project,
        withTracksRelocated(project, tree, tree.outermost(tracks), tree.require(parent), index, losses),
        losses);
}

Outcome ungroupMetatrack(const Project& project, std::string_view metatrack) {
    return dissolve(project, TrackId(metatrack), Levels::one);
}

Outcome flattenMetatrack(const Project& project, std::string_view metatrack) {
    return dissolve(project, TrackId(metatrack), Levels::all);
}

} // namespace stretto
