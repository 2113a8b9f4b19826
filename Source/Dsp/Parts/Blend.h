#pragma once

namespace stretto {

/// Exactly `from` at 0 and exactly `to` at 1, with none of std::lerp's branches.
constexpr float blend(float from, float to, float share) noexcept {
    return (1 - share) * from + share * to;
}

} // namespace stretto
