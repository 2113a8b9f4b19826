#pragma once

#include "Model/Metatracks/Outcome.h"
#include "Model/TrackTree.h"
#include "SampleTracks.h"
#include "Support/Sequences.h"

#include <catch2/catch.hpp>

namespace stretto::test {

inline Track tune(TrackId id, MidiSequence sequence = {.notes = {noteAt(0, 1, 60)}}) {
    Track track = midiTrack(std::move(id));
    track.clips = {{.content = MidiClip{.length = Beats{8}, .sequence = std::move(sequence)}}};
    return track;
}

inline Track changed(Track track, const std::function<void(Track&)>& change) {
    change(track);
    return track;
}

inline const Track& trackIn(const Outcome& outcome, std::string_view id) {
    const Track* track = findTrack(outcome.project, id);
    REQUIRE(track);
    return *track;
}

/// Like "a g(b c)".
inline std::string outlineOf(const Tracks& tracks) {
    std::string outline;
    for (const Shared<Track>& track : tracks) {
        outline += (outline.empty() ? "" : " ") + track->id;
        if (track->type == TrackType::metatrack)
            outline += "(" + outlineOf(track->children) + ")";
    }
    return outline;
}

inline std::string outlineOf(const Outcome& outcome) {
    return outlineOf(outcome.project.tracks());
}

} // namespace stretto::test
