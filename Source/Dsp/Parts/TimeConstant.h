#pragma once

#include <cmath>

namespace stretto {

/// How much of its distance a follower keeps at each frame, if 1/e of it is to be left after `seconds`.
inline double retentionPerFrame(double seconds, int sampleRate) noexcept {
    return seconds > 0 ? std::exp(-1 / (seconds * sampleRate)) : 0;
}

/// One frame of such a follower, which is a one-pole low-pass filter.
template <typename Number>
constexpr Number approach(Number value, Number target, Number retention) noexcept {
    return target + retention * (value - target);
}

} // namespace stretto
