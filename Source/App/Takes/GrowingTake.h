#pragma once

#include "Core/MidiSequence.h"
#include "Media/WaveformLibrary.h"

namespace stretto {

/// A lap of a take that is not a clip yet, for drawing. Its beats are the project's.
struct GrowingTake {
    Interval<Beats> span{};
    std::vector<Note> notes{};
    /// Only for audio. It can be called until the recorder next is.
    std::function<PeakRange(Interval<Beats>)> peaks{};
};

} // namespace stretto
