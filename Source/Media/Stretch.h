#pragma once

#include "Core/Time.h"

#include <vector>

namespace stretto {

/// A part of an audio file, and how its time and its pitch are changed. Frames are at the engine's rate.
struct Stretch {
    /// The most, up or down, for the speed overall, for the pitch as a ratio, and for one over the other.
    static constexpr int greatestFactor = 256;
    static constexpr int mostHours = 48;

    /// The part's frame `input` is heard at the frame `output`.
    struct Anchor {
        Frames input{};
        Frames output{};

        bool operator==(const Anchor&) const = default;
    };

    Interval<Frames> part{};
    /// The part is reversed before it is stretched.
    bool reversed = false;
    double semitones = 0;
    /// The speed is steady from (0, 0) to the first anchor, and between each and the next. Both of their
    /// frames rise, and the last has the part's length and the result's.
    std::vector<Anchor> anchors{};

    bool operator==(const Stretch&) const = default;
};

enum class StretchQuality {
    /// A quick preview plays until the best is ready.
    soonest,
    /// Only the best, which is the same every time.
    best
};

} // namespace stretto
