#pragma once

#include "Model/Project.h"

namespace stretto::benchmarks {

struct Scene {
    std::string name;
    Project song;
};

/// Songs of two minutes that are hard to draw. It writes their audio into `folder`.
std::vector<Scene> crowdedScenes(const Path& folder);

} // namespace stretto::benchmarks
