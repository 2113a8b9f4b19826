#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <cstdint>

namespace stretto {

/// A position or a length in one unit of time. Units do not mix without a conversion.
template <typename Unit, typename Number>
struct Time {
    Number value{};

    constexpr Time() = default;
    constexpr explicit Time(Number amount) : value(amount) {}

    constexpr auto operator<=>(const Time&) const = default;
    constexpr Time operator-() const { return Time{-value}; }
    constexpr Time operator+(Time other) const { return Time{value + other.value}; }
    constexpr Time operator-(Time other) const { return Time{value - other.value}; }
    constexpr Time operator*(Number factor) const { return Time{value * factor}; }
    constexpr Time operator/(Number divisor) const { return Time{value / divisor}; }
    constexpr Time& operator+=(Time other) { return *this = *this + other; }
    constexpr Time& operator-=(Time other) { return *this = *this - other; }
};

/// Quarter notes.
using Beats = Time<struct BeatsUnit, double>;
using Seconds = Time<struct SecondsUnit, double>;
/// Samples of each channel.
using Frames = Time<struct FramesUnit, std::int64_t>;

/// Later than any music, yet safe to add to.
inline constexpr Frames never{std::int64_t{1} << 60};

/// From `start` up to, and not including, `end`.
template <typename T>
struct Interval {
    T start{};
    T end{};

    constexpr bool operator==(const Interval&) const = default;
    constexpr T length() const { return end - start; }
    constexpr bool empty() const { return end <= start; }
    constexpr bool contains(T time) const { return start <= time && time < end; }
    constexpr Interval intersection(Interval other) const {
        return {std::max(start, other.start), std::min(end, other.end)};
    }
};

/// The nearest frame.
inline Frames toFrames(Seconds time, int sampleRate) {
    constexpr auto limit = static_cast<double>(never.value);
    // Beats often fall exactly between two frames. Rounding from just off the middle keeps a note's end
    // and the next one's start together when they differ in their last bit.
    constexpr double justOverHalf = 0.5000123;
    const double nearest = std::floor(time.value * sampleRate + justOverHalf);
    return Frames{static_cast<std::int64_t>(std::clamp(nearest, -limit, limit))};
}

constexpr Seconds toSeconds(Frames time, int sampleRate) {
    return Seconds{static_cast<double>(time.value) / sampleRate};
}

} // namespace stretto
