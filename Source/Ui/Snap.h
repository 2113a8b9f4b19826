#pragma once

#include "Core/MeterMap.h"

#include <array>
#include <optional>
#include <string_view>

namespace stretto::ui {

/// The grid that drags keep to. It starts afresh at each bar line. A view gives its own `pixelsPerBeat`,
/// since an adaptive grid is as fine as there is room for.
struct Snap {
    enum class Kind { off, adaptive, bar, noteValue };

    std::string_view name{};
    Kind kind = Kind::off;
    std::optional<Beats> noteValue{};

    bool isOn() const { return kind != Kind::off; }
    /// From the line at or before `beat` to the next. When it is off, those of the adaptive grid.
    Interval<Beats> cellAt(const MeterMap& meter, Beats beat, double pixelsPerBeat) const;
    /// The nearest line, or `beat` itself when it is off.
    Beats nearest(const MeterMap& meter, Beats beat, double pixelsPerBeat) const;

    bool operator==(const Snap&) const = default;
};

/// The layout remembers a place in this list, so new ones go at its end.
inline constexpr std::array<Snap, 13> snaps{{{"Adaptive", Snap::Kind::adaptive},
                                             {"Off", Snap::Kind::off},
                                             {"Bar", Snap::Kind::bar},
                                             {"1/2", Snap::Kind::noteValue, Beats{2}},
                                             {"1/4", Snap::Kind::noteValue, Beats{1}},
                                             {"1/8", Snap::Kind::noteValue, Beats{1.0 / 2}},
                                             {"1/16", Snap::Kind::noteValue, Beats{1.0 / 4}},
                                             {"1/32", Snap::Kind::noteValue, Beats{1.0 / 8}},
                                             {"1/2 T", Snap::Kind::noteValue, Beats{4.0 / 3}},
                                             {"1/4 T", Snap::Kind::noteValue, Beats{2.0 / 3}},
                                             {"1/8 T", Snap::Kind::noteValue, Beats{1.0 / 3}},
                                             {"1/16 T", Snap::Kind::noteValue, Beats{1.0 / 6}},
                                             {"1/32 T", Snap::Kind::noteValue, Beats{1.0 / 12}}}};

} // namespace stretto::ui
