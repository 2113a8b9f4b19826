#include "Model/PointEdits.h"

#include "Core/Error.h"

#include <algorithm>

namespace stretto {
namespace {

Project withAllPoints(Project project, const LaneRef& lane, const PointIndices& required,
                      const std::function<void(LanePoints&)>& change) {
    return withLanePoints(std::move(project), lane, [&](LanePoints& points) {
        if (!required.empty() && *required.rbegin() >= points.size())
            throw Error("there is no point {}", *required.rbegin() + 1);
        change(points);
    });
}

/// Adds those after the first that are needed: the worst miss is kept, and then the worst on either side.
void addNeededPoints(std::span<const AutomationPoint> points, double tolerance,
                     const std::function<double(double)>& height, LanePoints& kept) {
    const auto miss = [&](const AutomationPoint& point) {
        return std::abs(height(point.value) -
                        height(valueBetween(points.front(), points.back(), point.beat)));
    };
    const auto inner = points.subspan(1, points.size() - 2);
    const auto worst = std::ranges::max_element(inner, {}, miss);
    if (worst == inner.end() || miss(*worst) <= tolerance) {
        kept.push_back(points.back());
        return;
    }
    const auto index = static_cast<std::size_t>(worst - inner.begin()) + 1;
    addNeededPoints(points.first(index + 1), tolerance, height, kept);
    addNeededPoints(points.subspan(index), tolerance, height, kept);
}

} // namespace

Project withPointsMoved(Project project, const LaneRef& lane, const PointIndices& indices, Beats distance,
                        const std::function<double(double)>& newValue) {
    return withAllPoints(std::move(project), lane, indices, [&](LanePoints& points) {
        for (const std::size_t index : indices) {
            const Beats beat = points[index].beat;
            if (index == 0 || !indices.contains(index - 1))
                distance = std::max(distance,
                                    (index > 0 ? points[index - 1].beat : std::min(beat, Beats{0})) - beat);
            if (index + 1 < points.size() && !indices.contains(index + 1))
                distance = std::min(distance, points[index + 1].beat - beat);
        }
        for (const std::size_t index : indices) {
            points[index].beat += distance;
            points[index].value = newValue(points[index].value);
        }
        // Rounding may have taken one a hair past its neighbour.
        for (std::size_t index = 1; index < points.size(); ++index)
            points[index].beat = std::max(points[index].beat, points[index - 1].beat);
    });
}

Project withPointsCurved(Project project, const LaneRef& lane, const PointIndices& indices, Curve curve) {
    return withAllPoints(std::move(project), lane, indices, [&](LanePoints& points) {
        for (const std::size_t index : indices)
            points[index].curve = curve;
    });
}

Project withPointsRemoved(Project project, const LaneRef& lane, const PointIndices& indices) {
    return withAllPoints(std::move(project), lane, indices, [&](LanePoints& points) {
        LanePoints kept;
        for (std::size_t index = 0; index < points.size(); ++index)
            if (!indices.contains(index))
                kept.push_back(points[index]);
        points = std::move(kept);
    });
}

Project withPointsDrawn(Project project, const LaneRef& lane, LanePoints drawn) {
    if (drawn.empty())
        return project;
    for (AutomationPoint& point : drawn)
        point.beat = std::max(Beats{0}, point.beat);
    return withAllPoints(std::move(project), lane, {}, [&](LanePoints& points) {
        const auto first = std::ranges::lower_bound(points, drawn.front().beat, {}, &AutomationPoint::beat);
        const auto last = std::ranges::upper_bound(points, drawn.back().beat, {}, &AutomationPoint::beat);
        points.insert(points.erase(first, last), drawn.begin(), drawn.end());
    });
}

LanePoints thinned(const LanePoints& points, double tolerance, const std::function<double(double)>& height) {
    if (points.size() < 3)
        return points;
    LanePoints kept{points.front()};
    addNeededPoints(points, tolerance, height, kept);
    return kept;
}

} // namespace stretto
