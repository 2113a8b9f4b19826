#pragma once

#include "Formats/MidiFile/Export/FlatMessages.h"

namespace stretto {

/// The same for two times that only rounding has set apart.
inline double instantOf(Beats beat) {
    return std::round(beat.value * (1 << 24));
}

/// An event on its way to a synth.
struct Cue {
    /// In the order of one instant. A carried event is from before a cut, and a tidying one has no message.
    enum class Kind { closing, tidying, carried, ordinary };

    Beats beat{};
    Kind kind = Kind::ordinary;
    /// Where a carried event would be with no cut.
    Beats written{};
    /// The index of its hearing.
    std::size_t part = 0;
    MidiMessage message{};
    int semitones = 0;
};

/// Every event that the hearings let through, in the order in which the synth gets them.
std::vector<Cue> cuesFor(const Performance& performance, std::span<const FlatHearing> hearings);

} // namespace stretto
