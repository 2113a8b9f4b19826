#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

namespace stretto {

/// What an operation on metatracks would do, so that the user can be asked before it is done. An operation
/// that cannot be done at all throws an Error, and one that returns has a project that Document::edit()
/// takes.
struct Outcome {
    Project project{};
    /// What cannot be kept, and why. Empty when the project sounds as it did.
    Warnings losses{};
    /// The track that it made or put a clip on, if any.
    TrackId track{};
};

} // namespace stretto
