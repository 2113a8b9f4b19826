#pragma once

#include <array>
#include <string_view>

namespace stretto::projectfile {

/// In the order of TrackType.
inline constexpr std::array<std::string_view, 4> trackTypeNames{"audio", "midi", "metatrack", "bus"};

/// In the order of Curve.
inline constexpr std::array<std::string_view, 4> curveNames{"linear", "exponential", "scurve", "hold"};

} // namespace stretto::projectfile
