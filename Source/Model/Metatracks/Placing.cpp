#include "Model/Metatracks/Placing.h"

#include "Model/Edits.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Losses.h"
#include "Model/Metatracks/TrackIndex.h"

namespace stretto {
namespace {

/// Where the first clip in the track starts, in the beats of its parent.
std::optional<Beats> firstClipStart(const Track& track) {
    std::optional<Beats> first;
    const auto include = [&](Beats start) { first = std::min(first.value_or(start), start); };
    for (const Clip& clip : track.clips)
        include(clip.start);
    for (const Shared<Track>& child : track.children)
        if (const auto start = firstClipStart(*child))
            include(track.transform.toOuter(*start));
    return first;
}

} // namespace

Outcome placeMetatrack(const Project& project, std::string_view metatrack, Beats start,
                       std::string_view track) {
    const TrackIndex index(project);
    const Track& source = *index[index.requireMetatrack(metatrack)].track;
    Clip clip{start, MetatrackClip{source.id, firstClipStart(source).value_or(Beats{0})}};
    if (track.empty()) {
        const Project placed = withTrackAdded(
            project, {.name = source.label() + " clips", .colour = source.colour, .clips = {clip}});
        return Losses().conclude(project, placed, placed.tracks().back()->id);
    }
    const PlacedTrack& holder = index[index.require(track)];
    if (holder->type != TrackType::audio)
        throw Error(R"("{}" is not an audio track, so it cannot hold a metatrack clip)", holder->label());
    clip.start = holder.transform.toInner(start);
    return Losses().conclude(
        project, withTrack(project, track, [&](Track& player) { player.clips.push_back(clip); }), holder->id);
}

Outcome makeClipUnique(const Project& project, const ClipRef& clip) {
    const Clip* found = findClip(project, clip);
    if (!found || !found->metatrack())
        throw Error("only a metatrack clip can be made unique");
    Losses losses;
    TrackId copy;
    const Project copied = withSourceCopied(project, found->metatrack()->metatrack, copy, losses);
    const auto playCopy = [&](Clip& placed) { std::get<MetatrackClip>(placed.content).metatrack = copy; };
    return losses.conclude(project, withClip(copied, clip, playCopy), copy);
}

} // namespace stretto
