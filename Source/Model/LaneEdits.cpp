#include "Model/LaneEdits.h"

#include "Model/Edits.h"

namespace stretto {

const AutomationLane* findLane(const Track& track, std::string_view target) {
    const auto lane = std::ranges::find(track.automation, target, &AutomationLane::target);
    return lane == track.automation.end() ? nullptr : &*lane;
}

std::string targetOf(const Track& track, const ProcessorSettings& processor, const ParameterSpec& parameter) {
    const std::string prefix = parameterTarget(processor.id, "");
    for (const AutomationLane& lane : track.automation)
        if (lane.target.starts_with(prefix) &&
            processor.isKeyOf(std::string_view(lane.target).substr(prefix.size()), parameter))
            return lane.target;
    return parameterTarget(processor.id, parameter.id);
}

Project withLaneAdded(Project project, std::string_view track, const std::string& target) {
    return withTrack(std::move(project), track, [&](Track& holder) {
        if (!findLane(holder, target))
            holder.automation.push_back({.target = target});
    });
}

Project withLaneRemoved(Project project, std::string_view track, std::string_view target) {
    return withTrack(std::move(project), track, [target](Track& holder) {
        std::erase_if(holder.automation,
                      [target](const AutomationLane& lane) { return lane.target == target; });
    });
}

Project withLanePoints(Project project, const LaneRef& lane, const std::function<void(LanePoints&)>& change) {
    return withTrack(withLaneAdded(std::move(project), lane.track, lane.target), lane.track,
                     [&](Track& track) {
                         AutomationLane& changed =
                             *std::ranges::find(track.automation, lane.target, &AutomationLane::target);
                         LanePoints points = *changed.points;
                         change(points);
                         changed.points = std::move(points);
                     });
}

Project withPointAdded(Project project, const LaneRef& lane, AutomationPoint point) {
    point.beat = std::max(Beats{0}, point.beat);
    return withLanePoints(std::move(project), lane, [&](LanePoints& points) {
        points.insert(std::ranges::upper_bound(points, point.beat, {}, &AutomationPoint::beat), point);
    });
}

} // namespace stretto
