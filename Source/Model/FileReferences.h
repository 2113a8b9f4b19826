#pragma once

#include "Model/Project.h"

// The files that a project names: those of its clips, its frozen tracks and its instruments.

namespace stretto {

struct FileUse {
    enum class Kind { audio, soundFont };

    Kind kind = Kind::audio;
    /// The labels of the tracks that name it, from top to bottom.
    std::vector<std::string> tracks{};
};

/// Muted and frozen parts included.
std::map<Path, FileUse> filesOf(const Project& project);

/// From where each file was to where it is.
using FileMoves = std::map<Path, Path>;

Project withFilesMoved(Project project, const FileMoves& moves);

} // namespace stretto
