#pragma once

#include "Ui/Session.h"

namespace stretto::ui {

struct RowPlace {
    TrackId track{};
    /// An automation lane's. Empty for the track itself.
    std::string target{};
    juce::Range<int> rows{};
};

/// Where the tracks and their automation lanes lie, from the top of the first. The master comes last.
class RowLayout {
public:
    void update(Session& session, int trackHeight);

    std::span<const RowPlace> places() const { return places_; }
    std::span<const RowPlace> placesIn(juce::Range<int> rows) const;
    /// Null when there is none.
    const RowPlace* at(int y) const;
    /// Empty when the track has no row.
    juce::Range<int> rowsOf(const TrackId& track) const;

    int height() const { return places_.empty() ? 0 : places_.back().rows.getEnd(); }
    /// The height of a track at which all would just fill `room`.
    int fittingTrackHeight(int room) const;

private:
    void add(Session& session, const Track& track, int trackHeight);

    std::vector<RowPlace> places_;
};

} // namespace stretto::ui
