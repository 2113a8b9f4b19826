#pragma once

#include <cmath>

namespace stretto {

/// Where a tail ends: 200 dB down.
inline constexpr double inaudible = 1e-10;

/// For what is fed back, so that it reaches exact zero and never turns denormal.
template <typename Sample>
Sample zeroIfInaudible(Sample sample) noexcept {
    return std::abs(sample) < static_cast<Sample>(inaudible) ? Sample{} : sample;
}

} // namespace stretto
