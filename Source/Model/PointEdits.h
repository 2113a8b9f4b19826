#pragma once

#include "Model/LaneEdits.h"

#include <set>

// Edits of several automation points at once. Their beats are the lane's own.

namespace stretto {

using PointIndices = std::set<std::size_t>;

/// They keep their order: the distance is cut short before one would pass a point that stays, or beat 0.
Project withPointsMoved(Project project, const LaneRef& lane, const PointIndices& indices, Beats distance,
                        const std::function<double(double)>& newValue);

Project withPointsCurved(Project project, const LaneRef& lane, const PointIndices& indices, Curve curve);
Project withPointsRemoved(Project project, const LaneRef& lane, const PointIndices& indices);

/// `drawn`, which is in order, takes the place of the points from its first beat to its last.
Project withPointsDrawn(Project project, const LaneRef& lane, LanePoints drawn);

/// Leaves out the points that the line through the rest misses by `tolerance` or less, as `height` measures
/// values.
LanePoints thinned(const LanePoints& points, double tolerance, const std::function<double(double)>& height);

} // namespace stretto
