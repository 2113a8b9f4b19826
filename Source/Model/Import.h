#pragma once

#include "Model/Project.h"

namespace stretto {

/// Adds the music of `imported` to `project`, from `start` on, keeping its beats. Several tracks arrive as
/// one metatrack. Their ids and devices are kept apart from those already there. A project with no tracks
/// also takes on the tempo and the meter.
Project withImport(Project project, const Project& imported, Beats start = {});

/// Where `imported` is one track's clips and `track` can hold them, they go there. Otherwise withImport().
Project withImportOnto(Project project, const Project& imported, Beats start, const TrackId& track);

/// Gives the project, from `start` on, the tempos and meters of a song that was imported there.
Project withMapsAdopted(Project project, const TempoMap& tempo, const MeterMap& meter, Beats start);

/// Whether that would change no tempo and no meter.
bool followsMaps(const Project& project, const TempoMap& tempo, const MeterMap& meter, Beats start);

} // namespace stretto
