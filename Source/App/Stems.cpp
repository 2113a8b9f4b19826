#include "App/Stems.h"

#include <fmt/format.h>

namespace stretto {

std::string asFileName(std::string name) {
    constexpr std::size_t longest = 120;
    constexpr std::string_view reserved = R"(/\:*?"<>|)";
    std::ranges::replace_if(
        name,
        [&](char c) {
            return static_cast<unsigned char>(c) < ' ' || reserved.find(c) != std::string_view::npos;
        },
        '_');
    std::size_t length = std::min(name.size(), longest);
    while (length > 0 && length < name.size() && (name[length] & 0xC0) == 0x80)
        --length;
    return name.substr(0, length);
}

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
