#pragma once

#include <cmath>
#include <initializer_list>
#include <numbers>

/// A phase counts cycles, from 0 up to 1.
namespace stretto {

/// `step` is from 0 to 1.
constexpr double advancePhase(double phase, double step) noexcept {
    const double sum = phase + step;
    return sum >= 1 ? sum - 1 : sum;
}

/// Rises from 0, as a sine does. Its corners alias.
inline double triangleAt(double phase) noexcept {
    return 1 - 4 * std::abs(advancePhase(phase, 0.25) - 0.5);
}

/// Within 1e-7 of std::sin, and much cheaper.
inline double sineAt(double phase) noexcept {
    const double x = triangleAt(phase) * (std::numbers::pi / 2);
    const double square = x * x;
    double series = -1.0 / 39'916'800;
    for (const double term : {1.0 / 362'880, -1.0 / 5'040, 1.0 / 120, -1.0 / 6, 1.0})
        series = series * square + term;
    return x * series;
}

} // namespace stretto
