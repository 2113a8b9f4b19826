#include "Ui/Arrangement/RowLayout.h"

#include "Model/LaneEdits.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Look/Theme.h"

namespace stretto::ui {

void RowLayout::add(Session& session, const Track& track, int trackHeight) {
    const auto addRow = [&](const std::string& target, int rowHeight) {
        places_.push_back({track.id, target, juce::Range<int>::withStartAndLength(height(), rowHeight)});
    };
    addRow("", trackHeight);
    if (track.automation.empty() || track.collapsed)
        return;
    for (const AutomationTarget& known : automationTargets(session, track.id))
        if (findLane(track, known.target))
            addRow(known.target, theme::automationRowHeight);
}

void RowLayout::update(Session& session, int trackHeight) {
    const std::vector<ShownTrack>& tracks = session.outline().tracks();
    places_.clear();
    for (const ShownTrack& track : std::span(tracks).subspan(1))
        if (!track.isFoldedAway)
            add(session, *track.track, trackHeight);
    if (!places_.empty())
        add(session, *tracks.front().track, theme::minRowHeight);
}

std::span<const RowPlace> RowLayout::placesIn(juce::Range<int> rows) const {
    const auto first = std::ranges::partition_point(
        places_, [&](const RowPlace& place) { return place.rows.getEnd() <= rows.getStart(); });
    return {first, std::partition_point(first, places_.end(), [&](const RowPlace& place) {
                return place.rows.getStart() < rows.getEnd();
            })};
}

const RowPlace* RowLayout::at(int y) const {
    const std::span<const RowPlace> found = placesIn({y, y + 1});
    return found.empty() ? nullptr : found.data();
}

juce::Range<int> RowLayout::rowsOf(const TrackId& track) const {
    const auto place = std::ranges::find(places_, track, &RowPlace::track);
    return place == places_.end() ? juce::Range<int>() : place->rows;
}

int RowLayout::fittingTrackHeight(int room) const {
    int tracks = 0;
    for (const RowPlace& place : places_) {
        if (place.target.empty() && place.track != masterId)
            ++tracks;
        else
            room -= place.rows.getLength();
    }
    return room / std::max(1, tracks);
}

} // namespace stretto::ui
