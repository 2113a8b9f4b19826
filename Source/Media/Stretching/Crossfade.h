#pragma once

#include "Core/AudioBlock.h"

namespace stretto::media {

/// Mixes `other` into `block`. Its share starts at `share`, moves by `step` with each frame, and stays
/// within 0 and 1. Safe on the audio thread.
inline void crossfade(const AudioBlock& block, const AudioBlock& other, float share, float step) noexcept {
    for (int frame = 0; frame < block.frames; ++frame) {
        const float now = std::clamp(share + step * static_cast<float>(frame), 0.0f, 1.0f);
        block.left[frame] = std::lerp(block.left[frame], other.left[frame], now);
        block.right[frame] = std::lerp(block.right[frame], other.right[frame], now);
    }
}

} // namespace stretto::media
