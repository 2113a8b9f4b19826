#pragma once

#include "Model/ClipGroups.h"

namespace stretto {

/// The clip and those that could be heard in its place, with older clips before takes, and takes in order.
ClipRefs alternativesTo(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths);

/// Has a clip heard in the place of its alternatives. See ClipStack for what becomes of them.
EditedClips useTake(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths);

} // namespace stretto
