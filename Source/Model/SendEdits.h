#pragma once

#include "Model/Project.h"

#include <functional>

// Edits of a track's sends.

namespace stretto {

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

} // namespace stretto
