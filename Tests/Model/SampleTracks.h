#pragma once

#include "Model/Project.h"

// Short ways to spell out a tree of tracks.

namespace stretto::test {

inline Track midiTrack(TrackId id) {
    return {.id = std::move(id), .type = TrackType::midi};
}

inline Track bus(TrackId id) {
    return {.id = std::move(id), .type = TrackType::bus};
}

inline Track metatrack(TrackId id, Tracks children, Transform transform = {}) {
    return {.id = std::move(id),
            .type = TrackType::metatrack,
            .children = std::move(children),
            .transform = transform};
}

/// An audio track with `count` clips of the metatrack `source`.
inline Track playerOf(const TrackId& source, TrackId id, std::size_t count = 1) {
    return {.id = std::move(id), .clips = std::vector(count, Clip{.content = MetatrackClip{source}})};
}

inline Track sending(Track track, TrackId to) {
    track.sends.push_back({std::move(to)});
    return track;
}

inline Project projectOf(Tracks tracks) {
    Track master = *Project{}.master;
    master.children = std::move(tracks);
    return {.master = master};
}

} // namespace stretto::test
