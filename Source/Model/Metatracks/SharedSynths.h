#pragma once

#include "Model/Metatracks/Losses.h"
#include "Model/Metatracks/TrackIndex.h"

// What depends on the events that a track's synth hears, which may come from other tracks of its device or
// port.

namespace stretto {

/// Moves the notes and key pressure of `copy`, which is the MIDI track `track` as it is in `index`. What the
/// player would take for drums stays put.
void transposeNotes(Track& copy, int semitones, const TrackIndex& index, std::size_t track, Losses& losses);

/// Events of one instant reach a synth in the order of their tracks. Tells `losses` where a new order
/// matters.
void compareEventOrder(const TrackIndex& before, const TrackIndex& after, Losses& losses);

} // namespace stretto
