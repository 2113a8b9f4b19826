#pragma once

#include "Model/Metatracks/Outcome.h"

namespace stretto {

/// Removes tracks and all they hold. A metatrack that a remaining clip plays is kept, muted, and
/// Outcome::losses says so.
Outcome deleteTracks(const Project& project, const std::vector<TrackId>& tracks);

} // namespace stretto
