#pragma once

#include "Media/AudioFileWriter.h"

#include <random>

namespace stretto::media {

constexpr int bitsOf(BitDepth depth) {
    return std::array{16, 24, 32}[static_cast<std::size_t>(depth)];
}

/// Turns samples into integers on the scale that decoders use, so that 24 bits come back unchanged. 16 bits
/// get triangular dither, which is the same in every run.
class Quantiser {
public:
    explicit Quantiser(BitDepth depth)
        : dithers_(depth == BitDepth::int16), scale_(dithers_ ? 0x1p15 : 0x1p23) {}

    /// Valid until the next call.
    std::span<const std::int32_t> quantise(std::span<const float> samples);

private:
    bool dithers_;
    double scale_;
    std::mt19937 noise_;
    std::vector<std::int32_t> integers_;
};

} // namespace stretto::media
