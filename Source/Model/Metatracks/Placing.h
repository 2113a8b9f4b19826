#pragma once

#include "Model/ClipEdits.h"
#include "Model/Metatracks/Outcome.h"

namespace stretto {

/// Adds a clip of `metatrack`, whose music begins at the project's beat `start`, as the last clip of an audio
/// track. With no `track`, it goes on a new one at the top level.
Outcome placeMetatrack(const Project& project, std::string_view metatrack, Beats start,
                       std::string_view track = {});

/// Gives a metatrack clip a source of its own: a muted copy, just after the one that it had.
Outcome makeClipUnique(const Project& project, const ClipRef& clip);

} // namespace stretto
