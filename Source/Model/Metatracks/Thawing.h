#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

namespace stretto {

/// Has a frozen track play its own content again.
Project withTrackThawed(Project project, std::string_view track);
Project withAllThawed(Project project);

/// Why the track cannot be frozen or bounced, or nothing when it can.
std::optional<std::string> obstacleToFreezing(const Project& project, std::string_view track);

/// Whether audio that was rendered for a Freeze of the track in `before` is still right in `after`.
bool freezeHolds(const Project& before, const Project& after, std::string_view track);

/// Thaws each track whose Freeze the edit from `before` to `after` has made stale, and adds a line about it
/// to `notices`. It takes little time over what the two share, and `after` need not be valid.
Project withStaleFreezesThawed(const Project& before, Project after, Warnings& notices);

} // namespace stretto
