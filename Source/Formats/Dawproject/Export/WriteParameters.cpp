#include "Formats/Dawproject/Export/Writing.h"

namespace stretto::dawproject {
namespace {

Retracing retracingFor(const TrackWriting::Parameter& parameter, const Points& points) {
    if (parameter.measure == Measure::level && parameter.unit == std::string_view("linear"))
        return decibelsToGains();
    if (parameter.measure == Measure::pan)
        return closely(points, [](double pan) { return (pan + 1) / 2; });
    if (parameter.measure == Measure::ratio)
        return closely(points, [](double ratio) { return 100 - 100 / std::max(1.0, ratio); });
    return closely(points, std::identity());
}

} // namespace

TrackWriting::TrackWriting(const Track& track, Element lanes, Writing& all)
    : track_(track), lanes_(lanes), all_(all) {
    for (const AutomationLane& lane : track.automation)
        if (!lane.points->empty())
            lanesLeft_.emplace(lane.target, lane.points.get());
}

NewElement TrackWriting::write(Element parent, const Parameter& parameter) {
    const auto taken = lanesLeft_.extract(parameter.target);
    const Points points = taken ? *taken.mapped() : Points();
    const Retracing how = retracingFor(parameter, points);
    const std::string id = all_.newId();

    NewElement element(parent, parameter.element);
    element.text("id", id).text("unit", parameter.unit);
    if (parameter.value)
        element.number("value", how.convert(*parameter.value));
    if (parameter.unit == std::string_view("normalized"))
        element.number("min", 0).number("max", 1);
    if (parameter.measure == Measure::level && parameter.unit == std::string_view("linear")) {
        // Most programs' faders reach +6 dB.
        double highest = parameter.value.value_or(0);
        for (const AutomationPoint& point : points)
            highest = std::max(highest, point.value);
        element.number("min", 0).number("max", std::max(2.0, how.convert(highest)));
    }
    if (points.empty())
        return element;

    const auto isCurved = [](const AutomationPoint& point) {
        return point.curve == Curve::exponential || point.curve == Curve::scurve;
    };
    if (std::ranges::any_of(points, isCurved))
        remark("curves in automation became many straight lines");
    const Element lane = NewElement(lanes_, "Points").text("unit", parameter.unit);
    NewElement(lane, "Target").text("parameter", id);
    writeRealPoints(within(retraced(points, how), {Beats{0}, Beats{std::numeric_limits<double>::infinity()}}),
                    lane);
    return element;
}

void writeRealPoints(std::span<const AutomationPoint> points, Element lane) {
    for (const AutomationPoint& point : points)
        NewElement(lane, "RealPoint")
            .number("time", point.beat.value)
            .number("value", point.value)
            .text("interpolation", point.curve == Curve::hold ? "hold" : "linear");
}

} // namespace stretto::dawproject
