#include "Model/Automation.h"

#include "Core/Changes.h"

namespace stretto {
namespace {

double progressAlong(Curve curve, double t) {
    switch (curve) {
    case Curve::linear:
        return t;
    case Curve::exponential:
        return t * t;
    case Curve::scurve:
        return t * t * (3 - 2 * t);
    case Curve::hold:
        break;
    }
    return 0;
}

} // namespace

std::string parameterTarget(std::string_view processorId, std::string_view parameterId) {
    return std::string(processorId).append(".").append(parameterId);
}

double valueBetween(const AutomationPoint& from, const AutomationPoint& to, Beats beat) noexcept {
    if (beat <= from.beat)
        return from.value;
    const double t = std::min(1.0, (beat - from.beat).value / (to.beat - from.beat).value);
    return from.value + (to.value - from.value) * progressAlong(from.curve, t);
}

double valueAt(std::span<const AutomationPoint> points, Beats beat) noexcept {
    const std::size_t index = indexInForce(points, beat, &AutomationPoint::beat);
    return index + 1 < points.size() ? valueBetween(points[index], points[index + 1], beat)
                                     : points[index].value;
}

} // namespace stretto
