#pragma once

#include "Model/Project.h"

#include <functional>

// Finding and editing a track's automation lanes.

namespace stretto {

/// Null when there is none.
const AutomationLane* findLane(const Track& track, std::string_view target);

/// The target of the track's lane for a parameter, or else the one that a new lane for it gets.
std::string targetOf(const Track& track, const ProcessorSettings& processor, const ParameterSpec& parameter);

/// Adds a lane with no points, unless the track has one for `target`.
Project withLaneAdded(Project project, std::string_view track, const std::string& target);
Project withLaneRemoved(Project project, std::string_view track, std::string_view target);

struct LaneRef {
    TrackId track{};
    std::string target{};
};

using LanePoints = std::vector<AutomationPoint>;

/// Applies `change` to a copy of a lane's points. It adds the lane if need be.
Project withLanePoints(Project project, const LaneRef& lane, const std::function<void(LanePoints&)>& change);
/// Puts `point` in its place in time, after any on the same beat.
Project withPointAdded(Project project, const LaneRef& lane, AutomationPoint point);

} // namespace stretto
