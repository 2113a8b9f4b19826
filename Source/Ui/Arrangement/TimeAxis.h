#pragma once

#include "Core/MeterMap.h"

#include <optional>

namespace stretto::ui {

struct GridLine {
    Beats beat{};
    /// The bar's number where the ruler shows one, and otherwise 0.
    std::int64_t bar = 0;
};

/// Where the project's beats lie across a view.
struct TimeAxis {
    static constexpr double minPixelsPerBeat = 0.002;
    static constexpr double maxPixelsPerBeat = 20'000;

    double pixelsPerBeat = 24;
    /// The pixels that are out of sight to the left.
    double scroll = 0;

    double xOf(Beats beat) const { return beat.value * pixelsPerBeat - scroll; }
    Beats beatAt(double x) const { return Beats{(x + scroll) / pixelsPerBeat}; }
    /// The nearest pixel, kept to a size that is safe to draw with.
    int pixelOf(Beats beat) const {
        return static_cast<int>(std::floor(std::clamp(xOf(beat), -1e6, 1e6) + 0.5));
    }

    /// Keeps the beat at `x` where it is.
    TimeAxis zoomed(double factor, double x) const;

    /// The lines from `left` to `right`, and a few beyond: `step` apart within each bar if there is room for
    /// that, and otherwise as fine as there is room for.
    std::vector<GridLine> grid(const MeterMap& meter, double left, double right,
                               std::optional<Beats> step = {}) const;

    bool operator==(const TimeAxis&) const = default;
};

} // namespace stretto::ui
