#include "Model/Takes/TakeNames.h"

#include <fmt/core.h>

#include <charconv>

namespace stretto {

std::optional<TakeName> takeNameOf(const Clip& clip) {
    const std::size_t space = clip.name.rfind(' ');
    if (space == std::string::npos)
        return std::nullopt;
    TakeName name{clip.name.substr(0, space)};
    std::from_chars(clip.name.data() + space + 1, clip.name.data() + clip.name.size(), name.number);
    const bool isSeries = name.series == seriesOfLayer(1) || name.series.ends_with(" take");
    constexpr int largestNumber = 1'000'000;
    return isSeries && name.number < largestNumber && name.text() == clip.name ? std::optional(name)
                                                                               : std::nullopt;
}

TakeName nextTakeName(const Track& track, const std::string& series) {
    TakeName next{series, 1};
    for (const Clip& clip : track.clips)
        if (const std::optional<TakeName> name = takeNameOf(clip); name && name->series == series)
            next.number = std::max(next.number, name->number + 1);
    return next;
}

std::string seriesOfLayer(int layer) {
    return layer == 1 ? "Take" : fmt::format("Layer {} take", layer);
}

} // namespace stretto
