#pragma once

#include "Core/Files.h"

// A project's earlier saves. They lie beside it, so that their paths still lead to their audio, under names
// like "Song.stretto.~12~", which file managers know as backups.

namespace stretto {

inline constexpr std::size_t generationsKept = 5;

/// The newest first.
std::vector<Path> generationsOf(const Path& file);

bool isGeneration(const Path& file);

/// Keeps what `file` holds now as its newest generation, and returns that. Throws an Error.
Path keepGeneration(const Path& file);

/// Removes all but the newest few.
void pruneGenerations(const Path& file);

} // namespace stretto
