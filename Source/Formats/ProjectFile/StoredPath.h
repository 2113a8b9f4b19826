#pragma once

#include "Core/Files.h"

namespace stretto::projectfile {

/// How a project in `folder` names `file`: relative to itself, unless they share only the root. A name
/// that text would not bring back, such as one with a backslash or not in UTF-8, becomes a file: URL.
std::string toStoredPath(const Path& file, const Path& folder);

/// The absolute path that `text` names, with either kind of slash.
Path fromStoredPath(std::string_view text, const Path& folder);

} // namespace stretto::projectfile
