#pragma once

#include "Model/Project.h"

namespace stretto {

struct Stem {
    TrackId track;
    Path file;
};

/// The top-level tracks, each with a numbered file in `folder`. A song that is all inside one plain
/// metatrack, as an opened MIDI file is, gives the tracks inside that.
std::vector<Stem> stemsOf(const Project& project, const Path& folder, const Path& extension);

} // namespace stretto
