#pragma once

#include "Core/MidiSequence.h"
#include "Model/Takes/Laps.h"

namespace stretto {

struct PlayedMessage {
    /// Of what the player was hearing.
    Frames clock{};
    MidiMessage message{};
};

/// What one lap holds of a performance, in the project's beats.
struct MidiLap {
    MidiSequence sequence{};
    /// These leave out what was only carried over from the lap before.
    bool hasOwnNotes = false;
    bool hasOwnEvents = false;
};

/// Deals out messages, which are in the order that they came in, among laps. Each part stands by itself: it
/// begins with the controllers as they were by then, and ends with every key and pedal up and no bend.
/// A note that was struck a moment before a lap is moved onto its start.
std::vector<MidiLap> dealOutAmongLaps(std::span<const PlayedMessage> messages, std::span<const Lap> laps,
                                      int sampleRate);

} // namespace stretto
