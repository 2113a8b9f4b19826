#pragma once

#include "Formats/MidiFile/Export/FlatSong.h"

namespace stretto {

/// What a synth hears of an instance of a track.
struct FlatHearing {
    std::size_t instance = 0;
    /// With their key pressure.
    bool notes = false;
    ChannelSet events{};
    /// With the other system messages.
    bool sysex = false;
};

/// Gives `synth` a part for each hearing, with the notes and events that the engine would play: what holds at
/// a cut is sent there, pedals are lifted where a clip ends, and each turn of a copy starts from the
/// defaults. Returns how many notes were transposed out of range.
std::size_t flattenMessages(const Performance& performance, std::span<const FlatHearing> hearings,
                            FlatSynth& synth);

} // namespace stretto
