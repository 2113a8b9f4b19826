#pragma once

#include "Model/ClipTiming.h"
#include "Model/Takes/PlayedMidi.h"

namespace stretto {

/// What one track took in. Its times are those of what the player was hearing: see Laps.h.
struct Take {
    /// As it was last seen, and what held it. If it has been deleted, one like it is made.
    Shared<Track> track{};
    TrackId parent{};
    /// While it was armed, and as far as its file goes.
    Interval<Frames> clock{-never, never};

    /// An audio track's, with the time of its first frame.
    Path file{};
    Frames fileStart{};
    /// A MIDI track's.
    std::vector<PlayedMessage> messages{};

    /// Then any track that has its track's id is another.
    bool hasLostTrack = false;
};

/// All that came of pressing Record once.
struct Recorded {
    int sampleRate = 48'000;
    std::vector<Leg> legs{};
    std::optional<Interval<Beats>> punch{};
    std::vector<Take> takes{};

    /// Without any that are too short to hear.
    std::vector<Lap> lapsOf(const Take& take) const;
};

/// Makes each lap of each take a clip that sounds just when and as it was played, inside any metatrack.
/// A later lap covers an earlier one, unless it is a pass of the loop that was broken off. Audio also covers
/// what the track had, while MIDI adds to it. `audioLengths` need not know the takes' own files.
Project withTakesPlaced(Project project, const Recorded& recorded, const AudioLengths& audioLengths);

} // namespace stretto
