#pragma once

#include "App/Export.h"
#include "Core/Bytes.h"

namespace stretto {

struct Engraving {
    Bytes pdf{};
    /// PNG files, if they were asked for.
    std::vector<Bytes> pages{};
};

/// Runs LilyPond on `source`, in a temporary folder that is removed again. With a `pageDpi` it also makes a
/// picture of each page. Gives nothing if it was cancelled. Throws an Error if LilyPond fails, or one that
/// says how to get it. Any thread.
std::optional<Engraving> engrave(std::string_view source, std::optional<int> pageDpi,
                                 const Progress& progress);

} // namespace stretto
