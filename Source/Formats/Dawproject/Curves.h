#pragma once

#include "Model/Automation.h"

#include <functional>

// A DAWproject's automation holds, or runs straight in the unit that it is written in. Stretto's has curves,
// and runs in other units: a fade is straight in decibels, where the format's is straight in gain.

namespace stretto::dawproject {

using Points = std::vector<AutomationPoint>;

struct Retracing {
    /// From the old unit to the new.
    std::function<double(double)> convert;
    /// Whether two values in the new unit are as good as the same.
    std::function<bool(double, double)> isClose;
};

/// To gains from decibels, within 0.02 dB.
Retracing decibelsToGains();

/// To decibels, by `convert`. It allows more than decibelsToGains(), so a round trip adds no more points.
Retracing toDecibels(std::function<double(double)> convert);

/// Within a thousandth of the span of the points' values.
Retracing closely(std::span<const AutomationPoint> points, std::function<double(double)> convert);

/// The same path in the new unit, by holds and straight lines, with as many more points as that takes.
Points retraced(std::span<const AutomationPoint> points, const Retracing& how);

/// The part of a path of holds and straight lines that lies in `window`, with a point on each edge that
/// cuts it. Its last value holds.
Points within(std::span<const AutomationPoint> points, Interval<Beats> window);

} // namespace stretto::dawproject
