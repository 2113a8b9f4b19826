#pragma once

#include "Model/Project.h"

#include <functional>

// Edits of the mix: tracks' places, the loop, effects' order, sends and automation.

namespace stretto {

/// Adds an empty track with a name of its own, like "Audio 2": last in `beside` if that is a metatrack,
/// and otherwise just after it.
Project withNewTrack(Project project, TrackType type, std::string_view beside = masterId);

/// Makes a track the child of `parent` at `index`, or its last. Sends to it are kept.
Project withTrackMoved(Project project, std::string_view id, std::string_view parent,
                       std::size_t index = SIZE_MAX);

/// Moves a track by some places among its siblings, as far as there is room.
Project withTrackShifted(const Project& project, std::string_view id, int places);

/// Turns the loop on or off. One that has no span yet gets four bars, from the bar that `beat` is in.
Project withLoopToggled(Project project, Beats beat);

/// Moves an effect by some places along its chain, as far as there is room.
Project withEffectMoved(Project project, std::string_view track, std::string_view effectId, int places);

/// The buses that a track does not send to yet, and could without a cycle.
std::vector<TrackId> possibleSends(const Project& project, std::string_view track);

/// Adds a send at `newSendDb`.
Project withSendAdded(Project project, std::string_view track, const TrackId& bus);
inline constexpr double newSendDb = -12;

/// Adds a bus at the top level, and a send to it.
Project withSendToNewBus(Project project, std::string_view track);

Project withSend(Project project, std::string_view track, std::size_t index,
                 const std::function<void(Send&)>& change);
Project withSendRemoved(Project project, std::string_view track, std::size_t index);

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
