#pragma once

#include "Model/Track.h"

namespace stretto {

/// A name like "Take 3". The takes of a `series` are alternatives to one another.
struct TakeName {
    std::string series{};
    int number = 0;

    std::string text() const { return series + " " + std::to_string(number); }
};

/// Nothing for a clip with any other kind of name.
std::optional<TakeName> takeNameOf(const Clip& clip);

/// For the next take of a series on this track.
TakeName nextTakeName(const Track& track, const std::string& series);

/// "Take" for layer 1, and then "Layer 2 take" and so on, for MIDI that is played on top of earlier takes.
std::string seriesOfLayer(int layer);

} // namespace stretto
