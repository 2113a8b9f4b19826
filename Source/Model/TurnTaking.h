#pragma once

#include "Model/Expansion.h"

namespace stretto {

/// A pass of a metatrack clip, in the project's beats, waiting for a copy to play it.
struct Entry {
    Transform transform{};
    Expansion::Turn turn{};
    const ClipShape* shape = nullptr;
    /// The whole clip, which its fades belong to.
    Interval<Beats> clipSpan{};
};

/// Shares out the entries of one source on one track among as few copies as sound the same as one each.
std::vector<std::vector<Entry>> takeTurns(std::vector<Entry> entries, const Track& source,
                                          const ClipTiming& timing, const TempoMap& tempo, Tails tails);

/// The gain of a copy that plays these entries, which are in order.
std::vector<AutomationPoint> gainCurveOf(const std::vector<Entry>& entries, const TempoMap& tempo);

} // namespace stretto
