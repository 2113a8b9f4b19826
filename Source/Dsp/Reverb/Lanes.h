#pragma once

#include <array>
#include <cstddef>

namespace stretto {

/// The reverb works on this many signals side by side.
inline constexpr std::size_t reverbLanes = 16;
using Lanes = std::array<float, reverbLanes>;

inline Lanes sum(Lanes lanes, const Lanes& others) noexcept {
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        lanes[lane] += others[lane];
    return lanes;
}

inline Lanes product(Lanes lanes, const Lanes& gains) noexcept {
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        lanes[lane] *= gains[lane];
    return lanes;
}

/// Spreads each lane equally over all of them and keeps the energy: a Hadamard matrix, as the
/// four-point one down the columns of a square and then along its rows.
inline Lanes scatter(Lanes lanes) noexcept {
    for (int pass = 0; pass < 2; ++pass) {
        const Lanes in = lanes;
        for (std::size_t column = 0; column < 4; ++column) {
            const float upperSum = in[column] + in[column + 4];
            const float upperDifference = in[column] - in[column + 4];
            const float lowerSum = in[column + 8] + in[column + 12];
            const float lowerDifference = in[column + 8] - in[column + 12];
            lanes[4 * column] = (upperSum + lowerSum) / 2;
            lanes[4 * column + 1] = (upperDifference + lowerDifference) / 2;
            lanes[4 * column + 2] = (upperSum - lowerSum) / 2;
            lanes[4 * column + 3] = (upperDifference - lowerDifference) / 2;
        }
    }
    return lanes;
}

} // namespace stretto
