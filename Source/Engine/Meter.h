#pragma once

#include "Core/AudioBlock.h"
#include "Engine/EngineStatus.h"

#include <atomic>

namespace stretto {

/// Carries a track's level from the audio thread to one reader. Atomics rather than a queue, because only
/// the latest matters, and a window that stalls must not come back to stale levels.
class Meter {
public:
    explicit Meter(int sampleRate) : averagingFrames_(0.3f * static_cast<float>(sampleRate)) {}

    /// Audio thread.
    void measure(const AudioBlock& block) noexcept;
    void measureSilence(int frames) noexcept;
    void clear() noexcept;

    /// The peak is the highest since the last call; the RMS is over about 300 ms.
    MeterReading take() noexcept;

private:
    void note(int side, float peak, float energy, int frames) noexcept;

    float averagingFrames_;
    std::array<std::atomic<float>, 2> peak_{};
    std::array<std::atomic<float>, 2> meanSquare_{};
    std::array<std::atomic<float>, 2> lastBlockPeak_{};
};

} // namespace stretto
