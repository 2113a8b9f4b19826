#pragma once

#include "Core/Time.h"

#include <algorithm>
#include <vector>

namespace stretto {

/// Puts tempo or meter changes in order, with one to a beat (the last given) and the first at beat 0.
template <typename Change>
std::vector<Change> inForceFromBeatZero(std::vector<Change> changes) {
    std::ranges::stable_sort(changes, {}, &Change::beat);
    std::vector<Change> ordered(1);
    for (Change change : changes) {
        change.beat = std::max(change.beat, Beats{0});
        if (change.beat == ordered.back().beat)
            ordered.back() = change;
        else
            ordered.push_back(change);
    }
    return ordered;
}

/// The index of the last of `sorted` at or before `position`, or 0 when there is none.
template <typename Range, typename Position, typename Projection = std::identity>
std::size_t indexInForce(const Range& sorted, Position position, Projection projection = {}) {
    const auto next = std::ranges::upper_bound(sorted, position, {}, projection);
    return next == sorted.begin() ? 0 : static_cast<std::size_t>(next - sorted.begin() - 1);
}

} // namespace stretto
