#pragma once

#include "Core/AudioBlock.h"
#include "Core/DeviceTime.h"

#include <span>

namespace stretto {

/// What a sound device gives and asks for in one callback.
struct AudioCycle {
    AudioBlock output{};
    /// A pointer for each channel, to as many frames.
    std::span<const float* const> inputs{};
    /// When the first frame will be heard. Its `frame` is where that is written, which is where a MIDI port
    /// of the same server has to write to keep up with it.
    DeviceTime time{};
    /// From the callback to the loudspeaker, and from the microphone to the callback.
    Frames outputLatency{};
    Frames inputLatency{};
};

} // namespace stretto
