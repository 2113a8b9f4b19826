#pragma once

#include "Core/Time.h"

#include <array>
#include <string>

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

/// How well the callbacks have kept time. The engine's own lateness includes any time that the machine took
/// from it in mid-callback.
struct TimingReport {
    std::int64_t callbacks = 0;
    /// Those that took longer than the sound that they made.
    int lateCallbacks = 0;
    /// The largest share of its time that one took.
    float worstLoad = 0;
    /// Blocks that workers were woken for.
    std::int64_t sharedBlocks = 0;
    /// Blocks that the disk was late for.
    int lateReads = 0;
    /// What the device has counted, whoever was at fault.
    int xruns = 0;

    std::string text() const;
};

/// Linear, for left and right.
struct MeterReading {
    std::array<float, 2> peak{};
    std::array<float, 2> rms{};
};

} // namespace stretto
