#include "Formats/Dawproject/Curves.h"

#include "Core/Level.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

constexpr int mostHalvings = 10;

bool areCloseGains(double first, double second, double share) {
    constexpr double quiet = 0.01;
    return std::abs(first - second) <= share * std::max({first, second, quiet});
}

struct SegmentTracer {
    const AutomationPoint& from;
    const AutomationPoint& to;
    const Retracing& how;
    Points& traced;

    double exactAt(Beats beat) const { return how.convert(valueBetween(from, to, beat)); }

    void trace(Interval<Beats> span, int halvings) const {
        const double first = exactAt(span.start);
        const double last = exactAt(span.end);
        const auto fits = [&](double share) {
            return how.isClose(exactAt(span.start + span.length() * share), std::lerp(first, last, share));
        };
        if (halvings == mostHalvings || (fits(0.25) && fits(0.5) && fits(0.75))) {
            traced.push_back({span.start, first});
            return;
        }
        const Beats middle = span.start + span.length() / 2;
        trace({span.start, middle}, halvings + 1);
        trace({middle, span.end}, halvings + 1);
    }
};

} // namespace

Retracing decibelsToGains() {
    return {[](double decibels) { return decibels <= silenceDb ? 0 : std::pow(10, decibels / 20); },
            [](double first, double second) { return areCloseGains(first, second, 0.002); }};
}

Retracing toDecibels(std::function<double(double)> convert) {
    return {std::move(convert), [](double first, double second) {
                return areCloseGains(gainFromDb(first), gainFromDb(second), 0.004);
            }};
}

Retracing closely(std::span<const AutomationPoint> points, std::function<double(double)> convert) {
    double tolerance = 1e-9;
    if (!points.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(points, {}, &AutomationPoint::value);
        tolerance += std::abs(convert(highest.value) - convert(lowest.value)) / 1000;
    }
    return {std::move(convert),
            [tolerance](double first, double second) { return std::abs(first - second) <= tolerance; }};
}

Points retraced(std::span<const AutomationPoint> points, const Retracing& how) {
    Points traced;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const AutomationPoint& from = points[index];
        if (index + 1 < points.size() && from.curve != Curve::hold && from.beat < points[index + 1].beat)
            SegmentTracer{from, points[index + 1], how, traced}.trace({from.beat, points[index + 1].beat}, 0);
        else
            traced.push_back({from.beat, how.convert(from.value),
                              from.curve == Curve::hold ? Curve::hold : Curve::linear});
    }
    return traced;
}

Points within(std::span<const AutomationPoint> points, Interval<Beats> window) {
    if (points.empty() || window.empty())
        return {};
    const auto first = std::ranges::lower_bound(points, window.start, {}, &AutomationPoint::beat);
    const auto end = std::ranges::lower_bound(points, window.end, {}, &AutomationPoint::beat);

    Points inside;
    if (first != points.begin() && (first == points.end() || first->beat > window.start))
        inside.push_back({window.start, valueAt(points, window.start), std::prev(first)->curve});
    inside.insert(inside.end(), first, end);
    if (end != points.end())
        inside.push_back({window.end, end == points.begin()
                                          ? end->value
                                          : valueBetween(*std::prev(end), *end, window.end)});
    inside.back().curve = Curve::hold;
    return inside;
}

} // namespace stretto::dawproject
