#pragma once

#include "Core/Time.h"

#include <array>

namespace stretto {

struct EngineStatus {
    bool playing = false;
    Beats position{};
    /// The share of real time that the callback takes, smoothed.
    float load = 0;
    /// Blocks in which the disk was late or the device dropped out.
    int underruns = 0;
    /// It is playing, and the playhead has yet to move.
    bool isWaiting = false;
};

/// Linear, for left and right.
struct MeterReading {
    std::array<float, 2> peak{};
    std::array<float, 2> rms{};
};

} // namespace stretto
