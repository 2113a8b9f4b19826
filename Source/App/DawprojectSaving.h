#pragma once

#include "App/Export.h"

namespace stretto {

inline constexpr std::string_view dawprojectExtension = ".dawproject";

/// Writes the project and its audio as a DAWproject, on the calling thread. `version` is Stretto's own. It
/// returns what had to be changed or left out, or nothing when cancelled. Then, and when it throws an Error,
/// which names the file, no file has been made or changed.
std::optional<Warnings> saveDawproject(const Project& project, const Path& file, std::string version,
                                       const Progress& progress = {});

} // namespace stretto
