#pragma once

#include "Core/AudioBlock.h"

namespace stretto {

/// One stretch of a small reverb: diffusers, and then delay lines that all feed one another. No delay is
/// shorter than the stretch, so its frames do not wait for each other.
struct RoomStretch {
    static constexpr std::size_t diffuserCount = 3;
    static constexpr std::size_t lineCount = 8;

    struct Delay {
        /// What comes out of it, from one frame before the stretch.
        const float* past = nullptr;
        /// Room for what goes in.
        float* present = nullptr;
        /// Of what comes out, and of what came out a frame earlier.
        float gain = 0;
        float lateGain = 0;
    };

    const float* input = nullptr;
    /// Is added to.
    AudioBlock output{};
    std::array<Delay, diffuserCount> diffusers{};
    std::array<Delay, lineCount> lines{};
};

/// Its length is a multiple of 16. Audio thread.
void runRoom(const RoomStretch& room) noexcept;

} // namespace stretto
