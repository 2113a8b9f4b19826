#pragma once

#include "Core/AudioBlock.h"

#include <cstdint>

namespace stretto::media {

/// The little-endian samples that nearly every recording has.
struct PlainPcm {
    /// 2 or 3 for integers, and 4 for floats.
    int bytesInSample = 3;
    /// 1 or 2.
    int channels = 2;

    std::int64_t bytesIn(std::int64_t frames) const noexcept { return frames * channels * bytesInSample; }
};

/// How far past its last frame unpackPcm() may read.
inline constexpr int pcmSlackBytes = 192;

/// Turns frames into finite floats, as libsndfile would. Safe on the audio thread.
void unpackPcm(const std::uint8_t* bytes, PlainPcm layout, const AudioBlock& to) noexcept;

} // namespace stretto::media
