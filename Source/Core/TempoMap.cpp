#include "Core/TempoMap.h"

#include "Core/Changes.h"

namespace stretto {

TempoMap::TempoMap(std::vector<TempoChange> changes) : changes_(inForceFromBeatZero(std::move(changes))) {
    startTimes_.reserve(changes_.size());
    TempoChange previous = changes_.front();
    Seconds time;
    for (const TempoChange& change : changes_) {
        time += Seconds{(change.beat - previous.beat).value * 60 / previous.bpm};
        startTimes_.push_back(time);
        previous = change;
    }
}

std::size_t TempoMap::indexAt(Beats beat) const {
    return indexInForce(changes_, beat, &TempoChange::beat);
}

const TempoChange& TempoMap::changeAt(Beats beat) const {
    return changes_[indexAt(beat)];
}

Seconds TempoMap::secondsAt(Beats beat) const {
    const std::size_t index = indexAt(beat);
    return startTimes_[index] + Seconds{(beat - changes_[index].beat).value * 60 / changes_[index].bpm};
}

Beats TempoMap::beatAt(Seconds time) const {
    const std::size_t index = indexInForce(startTimes_, time);
    return changes_[index].beat + Beats{(time - startTimes_[index]).value * changes_[index].bpm / 60};
}

} // namespace stretto
