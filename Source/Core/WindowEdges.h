#pragma once

#include "Core/Time.h"

namespace stretto {

/// Where a window on a sequence divides its notes and events, allowing for rounding. What lies just on a cut
/// belongs to the part that was cut off, while what lies on the end of the whole sequence is played.
struct WindowEdges {
    static WindowEdges of(Interval<Beats> window, Beats sequenceEnd) noexcept {
        const Beats tolerance{std::max(1e-9, 1e-14 * std::abs(window.end.value))};
        const bool isCut = window.end + tolerance < sequenceEnd;
        return {{window.start - tolerance, window.end + (isCut ? -tolerance : tolerance)}, tolerance, isCut};
    }

    /// What begins here is in the window.
    Interval<Beats> inside{};
    /// What is this near to an edge is on it.
    Beats tolerance{};
    bool isCut = false;
};

} // namespace stretto
