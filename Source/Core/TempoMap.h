#pragma once

#include "Core/Time.h"

#include <span>
#include <vector>

namespace stretto {

struct TempoChange {
    Beats beat{};
    double bpm = 120;

    bool operator==(const TempoChange&) const = default;
};

/// Converts between beats and seconds. A tempo holds until the next one. Lookups are safe on the audio
/// thread.
class TempoMap {
public:
    /// Every tempo that a MIDI file can state, from 3.58 bpm, lies between these.
    static constexpr double minBpm = 1;
    static constexpr double maxBpm = 60'000'000;

    /// Takes changes in any order. Of several on one beat the last wins. Until the first it is 120 bpm.
    explicit TempoMap(std::vector<TempoChange> changes = {});

    /// In order, and never empty: the first is at beat 0.
    std::span<const TempoChange> changes() const { return changes_; }
    const TempoChange& changeAt(Beats beat) const;

    Seconds secondsAt(Beats beat) const;
    Beats beatAt(Seconds time) const;

    bool operator==(const TempoMap& other) const { return changes_ == other.changes_; }

private:
    std::size_t indexAt(Beats beat) const;

    std::vector<TempoChange> changes_;
    std::vector<Seconds> startTimes_;
};

} // namespace stretto
