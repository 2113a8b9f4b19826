#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

#include <functional>

// The project file, as docs/project-format.md describes it. These do no I/O.

namespace stretto {

inline constexpr int projectFileVersion = 1;

/// The parameters of a type of processor, or nothing for a type that is not known.
using ParameterLookup = std::function<std::optional<ParameterTable>(std::string_view type)>;

/// Whether a file that begins with `start` is meant as JSON, in any encoding.
bool looksLikeProject(ByteView start);

/// Paths are taken relative to `folder`, which is absolute. The result passes validate(), and every track
/// and processor has an id. Throws an Error that gives the line and column, or the JSON path and what is
/// allowed there.
Project readProject(ByteView contents, const Path& folder, const ParameterLookup& parametersOf,
                    Warnings& warnings);

std::string writeProject(const Project& project, const Path& folder);

} // namespace stretto
