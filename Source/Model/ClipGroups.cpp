#include "Model/ClipGroups.h"

#include "Core/Error.h"
#include "Core/Level.h"
#include "Model/Edits.h"
#include "Model/Metatracks/TrackIndex.h"

#include <utility>

namespace stretto {
namespace {

using IndicesByTrack = std::map<TrackId, std::set<std::size_t>>;

const Clip& clipIn(const TrackIndex& index, const ClipRef& clip) {
    return requireClip(*index[index.require(clip.track)].track, clip.index);
}

/// Copies each track once, however many of its clips change.
Project withHolders(Project project, const ClipRefs& clips,
                    const std::function<void(Track&, const std::set<std::size_t>&)>& change) {
    const TrackIndex index(project);
    IndicesByTrack indices;
    for (const ClipRef& clip : clips) {
        clipIn(index, clip);
        indices[clip.track].insert(clip.index);
    }
    return withTracksWhere(
        std::move(project), [&](const Track& track) { return indices.contains(track.id); },
        [&](Track& track) { change(track, indices.at(track.id)); });
}

struct ClipArrival {
    TrackId track{};
    Clip clip{};
};

/// Each of the clips of `source`, as it would be on its track of `project`.
std::vector<ClipArrival> arrivalsOf(const Project& project, const Project& source, const ClipRefs& clips,
                                    Beats distance, const TrackChanges& tracks) {
    const TrackIndex from(source);
    const TrackIndex to(project);
    const auto holderOf = [&](const ClipRef& clip) -> const PlacedTrack& {
        const auto change = tracks.find(clip.track);
        return to[to.require(change == tracks.end() ? clip.track : change->second)];
    };
    const auto transformOf = [&](const ClipRef& clip) { return from[from.require(clip.track)].transform; };
    const auto startOf = [&](const ClipRef& clip) {
        return transformOf(clip).toOuter(clipIn(from, clip).start);
    };
    const auto floorOf = [&](const ClipRef& clip) {
        return std::max(Beats{0}, earliestStart(clipIn(from, clip), holderOf(clip).transform));
    };
    for (const ClipRef& clip : clips)
        distance = std::max(distance, floorOf(clip) - startOf(clip));

    std::vector<ClipArrival> arrivals;
    for (const ClipRef& clip : clips) {
        const PlacedTrack& holder = holderOf(clip);
        Clip moved = clipIn(from, clip);
        if (!canHold(*holder.track, moved))
            throw Error(R"("{}" cannot hold a clip of this kind)", holder->label());
        // Out through a transform and in again may not come back to the same bit.
        if (distance != Beats{0} || holder.transform != transformOf(clip))
            moved.start = holder.transform.toInner(std::max(floorOf(clip), startOf(clip) + distance));
        arrivals.push_back({holder->id, std::move(moved)});
    }
    return arrivals;
}

EditedClips withArrivals(const Project& project, const std::vector<ClipArrival>& arrivals) {
    std::map<TrackId, std::vector<std::size_t>> numbersByTrack;
    for (std::size_t number = 0; number < arrivals.size(); ++number)
        numbersByTrack[arrivals[number].track].push_back(number);
    EditedClips edited{.clips = ClipRefs(arrivals.size())};
    edited.project = withTracksWhere(
        project, [&](const Track& track) { return numbersByTrack.contains(track.id); },
        [&](Track& track) {
            for (const std::size_t number : numbersByTrack.at(track.id)) {
                edited.clips[number] = {track.id, track.clips.size()};
                track.clips.push_back(arrivals[number].clip);
            }
        });
    return edited;
}

} // namespace

ClipRefs allClips(const Project& project) {
    ClipRefs clips;
    for (const PlacedTrack& track : placeTracks(project))
        for (std::size_t index = 0; index < track->clips.size(); ++index)
            clips.push_back({track->id, index});
    return clips;
}

Interval<Beats> spanOfClips(const Project& project, const ClipRefs& clips, const AudioLengths& audioLengths) {
    const TrackIndex index(project);
    const ClipTiming timing(project, audioLengths);
    const auto spanOf = [&](const ClipRef& clip) {
        return timing.span(clipIn(index, clip), index[index.require(clip.track)].transform);
    };
    Interval<Beats> all = spanOf(clips.at(0));
    for (const ClipRef& clip : clips) {
        const Interval<Beats> span = spanOf(clip);
        all = {std::min(all.start, span.start), std::max(all.end, span.end)};
    }
    return all;
}

Project withClips(Project project, const ClipRefs& clips, const std::function<void(Clip&)>& change) {
    return withHolders(std::move(project), clips, [&](Track& track, const std::set<std::size_t>& indices) {
        for (const std::size_t index : indices)
            change(track.clips[index]);
    });
}

Project withClipsTrimmed(const Project& project, const ClipRefs& clips, ClipEdge edge, Beats distance,
                         const AudioLengths& audioLengths) {
    const TrackIndex index(project);
    const ClipTiming timing(project, audioLengths);
    Project trimmed = project;
    for (const ClipRef& clip : clips) {
        const Interval<Beats> span =
            timing.span(clipIn(index, clip), index[index.require(clip.track)].transform);
        if (distance != Beats{0} && !span.empty())
            trimmed =
                withClipTrimmed(std::move(trimmed), clip, edge,
                                (edge == ClipEdge::start ? span.start : span.end) + distance, audioLengths);
    }
    return trimmed;
}

Project withClipsAmplified(Project project, const ClipRefs& clips, double decibels) {
    return withClips(std::move(project), clips, [decibels](Clip& clip) {
        if (ClipShape* shape = shapeOf(clip))
            shape->gainDb =
                std::clamp(shape->gainDb + decibels, silenceDb, std::max(shape->gainDb, maxClipGainDb));
    });
}

Project withClipsReversed(Project project, const ClipRefs& clips) {
    return withClips(std::move(project), clips, [](Clip& clip) {
        if (auto* audio = std::get_if<AudioClip>(&clip.content))
            audio->reversed = !audio->reversed;
    });
}

Project withClipsRemoved(Project project, const ClipRefs& clips) {
    return withHolders(std::move(project), clips, [](Track& track, const std::set<std::size_t>& indices) {
        std::vector<Clip> all = std::exchange(track.clips, {});
        for (std::size_t index = 0; index < all.size(); ++index)
            if (!indices.contains(index))
                track.clips.push_back(std::move(all[index]));
    });
}

EditedClips moveClips(const Project& project, const ClipRefs& clips, Beats distance,
                      const TrackChanges& tracks) {
    const std::vector<ClipArrival> arrivals = arrivalsOf(project, project, clips, distance, tracks);
    if (!std::ranges::equal(clips, arrivals, {}, &ClipRef::track, &ClipArrival::track))
        return withArrivals(withClipsRemoved(project, clips), arrivals);

    // Along their own tracks they keep their places in the file, and so in a diff of it.
    std::map<ClipRef, Beats> starts;
    for (std::size_t number = 0; number < clips.size(); ++number)
        starts[clips[number]] = arrivals[number].clip.start;
    return {withHolders(project, clips,
                        [&](Track& track, const std::set<std::size_t>& indices) {
                            for (const std::size_t index : indices)
                                track.clips[index].start = starts.at({track.id, index});
                        }),
            clips};
}

EditedClips copyClips(const Project& project, const Project& source, const ClipRefs& clips, Beats distance,
                      const TrackChanges& tracks) {
    return withArrivals(project, arrivalsOf(project, source, clips, distance, tracks));
}

EditedClips duplicateClips(const Project& project, const ClipRefs& clips, const AudioLengths& audioLengths) {
    return copyClips(project, project, clips, spanOfClips(project, clips, audioLengths).length());
}

} // namespace stretto
