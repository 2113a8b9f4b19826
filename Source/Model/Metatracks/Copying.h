#pragma once

#include "Model/Metatracks/Outcome.h"

namespace stretto {

/// Puts a copy of a track just after it. Sends and clips that lead from one of its tracks to another do so
/// within the copy.
Outcome duplicateTrack(const Project& project, std::string_view track);

} // namespace stretto
