#pragma once

#include "Model/Project.h"

namespace stretto {

/// Throws an Error, naming the cause, unless the project's references and routing are sound, its tracks pass
/// checkValueRanges(), and it is within the limits on nesting, tracks and notes, with its metatrack clips
/// expanded.
void validate(const Project& project);

} // namespace stretto
