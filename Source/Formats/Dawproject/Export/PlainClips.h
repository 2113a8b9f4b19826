#pragma once

#include "Formats/Dawproject/Export/PlainSong.h"
#include "Formats/Dawproject/Remarks.h"
#include "Model/Metatracks/Losses.h"
#include "Model/Metatracks/TrackIndex.h"

namespace stretto::dawproject {

/// One playing of a track's content.
struct Playing {
    /// To the project's beats.
    Transform transform;
    /// What is outside this is cut off. It starts at beat 0 or later.
    Interval<Beats> window;
    /// Where the last of it ends, on any of the tracks that play together.
    Beats end;
};

/// What the stages of plainSongOf() share.
struct Simplifying {
    const Project& project;
    const AudioLengths& audioLengths;
    Path excerptFolder;
    TrackIndex index{project};
    std::vector<Excerpt> excerpts{};
    Remarks remarks{};
    Losses losses{};
    std::size_t messageCount = 0;

    /// Throws an Error once there are more than a project.xml has room for.
    void countMessages(const MidiSequence& sequence) {
        constexpr std::size_t most = 4'000'000;
        messageCount += sequence.notes.size() + sequence.events.size();
        if (messageCount > most)
            throw Error(
                "the song has more than 4 million notes and messages, the limit for writing a DAWproject");
    }
};

inline bool anyOverlap(std::vector<Interval<Beats>> spans) {
    std::ranges::sort(spans, {}, &Interval<Beats>::start);
    const auto overlap = [](const auto& first, const auto& next) {
        return next.start + Beats{1e-9} < first.end;
    };
    return std::ranges::adjacent_find(spans, overlap) != spans.end();
}

// These give a track's clips as they are played, in the project's beats.
std::vector<Clip> plainAudioClips(const Track& track, std::span<const Playing> playings, Simplifying& work);
/// `top` is the master, or the source that the track is played as a part of.
std::vector<Clip> plainMidiClips(const Track& track, const Track& top, std::span<const Playing> playings,
                                 Simplifying& work);

/// Gives one clip of all that its synth is sent to each MIDI track whose clips overlap, or that hears the
/// controllers of other tracks.
Project withPartsMerged(const Project& song, Remarks& remarks);

} // namespace stretto::dawproject
