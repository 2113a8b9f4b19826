#pragma once

#include "Model/Project.h"

namespace stretto {

/// Adds the music of `imported` to `project`, from `start` on, keeping its beats. Several tracks arrive as
/// one metatrack. Their ids and devices are kept apart from those already there. A project with no tracks
/// also takes on the tempo and the meter.
Project withImport(Project project, const Project& imported, Beats start = {});

} // namespace stretto
