#include "Model/Sequences/TickClock.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace stretto {

std::string TickClock::position(Beats beat) const {
    const Beats heard = toProject.toOuter(beat) + Beats{0.5 / ticksPerQuarter};
    const Bar bar = meter->barAt(heard);
    const double intoBar = std::max(0.0, (heard - bar.span.start).value);
    const double pulse = bar.meter.pulseLength().value;
    return fmt::format("{}.{}.{:03}", bar.number, static_cast<int>(intoBar / pulse) + 1,
                       static_cast<int>(std::fmod(intoBar, pulse) * ticksPerQuarter));
}

std::optional<Beats> TickClock::beatAt(std::string_view position) const {
    std::array numbers{0, 1, 0};
    const char* next = position.data();
    const char* const end = next + position.size();
    for (int& number : numbers) {
        const auto [rest, error] = std::from_chars(next, end, number);
        if (error != std::errc() || (rest != end && *rest != '.') || numbers[1] < 1 || numbers[2] < 0)
            break;
        if (rest == end) {
            const Bar bar = meter->bar(numbers[0]);
            return toProject.toInner(bar.span.start + bar.meter.pulseLength() * (numbers[1] - 1) +
                                     Beats{static_cast<double>(numbers[2]) / ticksPerQuarter});
        }
        next = rest + 1;
    }
    return std::nullopt;
}

std::string TickClock::length(Beats beats) const {
    return fmt::format("{:.0f}", beats.value / toProject.speed * ticksPerQuarter);
}

} // namespace stretto
