#include "App/Stems.h"

#include "App/Safety/FileNames.h"

#include <fmt/format.h>

namespace stretto {

std::vector<Stem> stemsOf(const Project& project, const Path& folder, const Path& extension) {
    const Tracks* tracks = &project.tracks();
    while (tracks->size() == 1 && tracks->front()->isNeutralGroup() && !tracks->front()->frozen)
        tracks = &tracks->front()->children;

    const std::size_t digits = std::max<std::size_t>(2, std::to_string(tracks->size()).size());
    std::vector<Stem> stems;
    for (const Shared<Track>& track : *tracks)
        stems.push_back({track->id, folder / fmt::format("{:0{}} {}{}", stems.size() + 1, digits,
                                                         asFileName(track->label()), extension.string())});
    return stems;
}

} // namespace stretto
