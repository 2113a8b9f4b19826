#pragma once

#include <algorithm>
#include <cmath>

namespace stretto {

/// A level at or below this is silence.
inline constexpr double silenceDb = -144;
inline constexpr double maxGainDb = 60;

/// 0 dB gives exactly 1.
inline float gainFromDb(double decibels) noexcept {
    return decibels <= silenceDb ? 0.0f : static_cast<float>(std::pow(10.0, decibels / 20));
}

inline double dbFromGain(double gain) noexcept {
    return gain > 0 ? std::max(silenceDb, 20 * std::log10(gain)) : silenceDb;
}

struct StereoGain {
    float left = 1;
    float right = 1;

    bool operator==(const StereoGain&) const = default;
};

/// Pan is balance: from -1 to 1, it turns down the far side and leaves the near one alone.
constexpr StereoGain balance(float pan) noexcept {
    return {std::min(1.0f, 1 - pan), std::min(1.0f, 1 + pan)};
}

} // namespace stretto
