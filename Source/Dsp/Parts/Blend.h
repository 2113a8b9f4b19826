#pragma once

namespace stretto {

/// Exactly `from` at 0 and exactly `to` at 1, with none of std::lerp's branches.
constexpr float blend(float from, float to, float share) noexcept {
    return (1 - share) * from + share * to;
}

/// Rises from 0 to 1 with no corner at either end.
constexpr float smoothStep(float progress) noexcept {
    return progress * progress * (3 - 2 * progress);
}

} // namespace stretto
