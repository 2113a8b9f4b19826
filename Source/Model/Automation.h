#pragma once

#include "Core/Shared.h"
#include "Core/Time.h"
#include "Model/UnknownKeys.h"

#include <span>
#include <string_view>

namespace stretto {

/// How a value moves to the next point: by t, t², 3t² - 2t³ or not at all.
enum class Curve { linear, exponential, scurve, hold };

struct AutomationPoint {
    Beats beat{};
    double value = 0;
    Curve curve = Curve::linear;

    bool operator==(const AutomationPoint&) const = default;
};

/// While a lane has points, it takes the place of its target's own setting.
struct AutomationLane {
    static constexpr std::string_view volume = "volumeDb";
    static constexpr std::string_view pan = "pan";

    /// `volume`, `pan`, or parameterTarget() of one of the track's processors.
    std::string target{};
    /// In order, in the beats of the track's content.
    Shared<std::vector<AutomationPoint>> points{};
    UnknownKeys unknown{};

    bool operator==(const AutomationLane&) const = default;
};

std::string parameterTarget(std::string_view processorId, std::string_view parameterId);

/// The value at `beat`, which lies from `from` up to `to`.
double valueBetween(const AutomationPoint& from, const AutomationPoint& to, Beats beat) noexcept;

/// The first point's value holds before it, and the last one's after it. There must be a point.
double valueAt(std::span<const AutomationPoint> points, Beats beat) noexcept;

} // namespace stretto
