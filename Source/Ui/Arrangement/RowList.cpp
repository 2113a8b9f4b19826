#include "Ui/Arrangement/RowList.h"

namespace stretto::ui {

RowList::RowList(Timeline& timeline) : timeline_(timeline) {
    setTitle("Tracks");
    setOpaque(true);
    setWantsKeyboardFocus(true);
    timeline_.trackUnder = [this](const juce::MouseEvent& event) {
        const int y = event.getEventRelativeTo(this).y + scroll_;
        const auto place =
            std::ranges::find_if(places_, [y](const Place& each) { return each.rows.contains(y); });
        return place == places_.end() ? TrackId() : place->track;
    };
}

void RowList::addPlaces(const Track& track, int trackHeight) {
    const auto add = [&](const std::string& target, int height) {
        places_.push_back({track.id, target, juce::Range<int>::withStartAndLength(contentHeight(), height)});
    };
    add("", trackHeight);
    if (track.automation.empty() || track.collapsed)
        return;
    for (const AutomationTarget& known : automationTargets(timeline_.session, track.id))
        if (findLane(track, known.target))
            add(known.target, theme::automationRowHeight);
}

void RowList::update(int trackHeight) {
    const std::vector<ShownTrack>& tracks = timeline_.session.outline().tracks();
    places_.clear();
    for (const ShownTrack& track : std::span(tracks).subspan(1))
        if (!track.isFoldedAway)
            addPlaces(*track.track, trackHeight);
    if (!places_.empty())
        addPlaces(*tracks.front().track, theme::minRowHeight);
    scrollTo(scroll_);
    repaint();
}

int RowList::fittingTrackHeight() const {
    int tracks = 0;
    int room = getHeight();
    for (const Place& place : places_) {
        if (place.target.empty() && place.track != masterId)
            ++tracks;
        else
            room -= place.rows.getLength();
    }
    return room / std::max(1, tracks);
}

juce::Range<int> RowList::rowsOf(const TrackId& track) const {
    const auto place = std::ranges::find(places_, track, &Place::track);
    return place == places_.end() ? juce::Range<int>() : place->rows;
}

std::unique_ptr<Row> RowList::makeRow(const Place& place) {
    if (!place.target.empty())
        for (const AutomationTarget& known : automationTargets(timeline_.session, place.track))
            if (known.target == place.target)
                return std::make_unique<AutomationRow>(timeline_, place.track, known);
    return std::make_unique<TrackRow>(timeline_, place.track);
}

void RowList::scrollTo(int y) {
    if (std::exchange(scroll_, y) != y)
        repaint();
    for (const Place& place : places_)
        if (place.rows.intersects({y, y + getHeight()}))
            children_.keep(place.track + '\n' + place.target, [&] { return makeRow(place); })
                .setBounds(0, place.rows.getStart() - y, getWidth(), place.rows.getLength());
    children_.dropOthers();
}

bool RowList::enterLanes(juce::Graphics& g) const {
    g.setOrigin(theme::headerWidth, 0);
    return !places_.empty() && g.reduceClipRegion(getLocalBounds());
}

void RowList::paint(juce::Graphics& g) {
    fillBox(g, getLocalBounds().withWidth(theme::headerWidth), theme::panel);
    fillBox(g, getLocalBounds().withTrimmedLeft(theme::headerWidth), theme::well);
    fillBox(g, {theme::headerWidth - 1, 0, 1, getHeight()}, theme::seam);
    if (!enterLanes(g))
        return;

    const Project& project = timeline_.session.project();
    const TimeAxis& axis = timeline_.axis;
    const juce::Rectangle<int> view = g.getClipBounds();
    if (const Region& loop = project.loop; loop.isActive())
        fillBox(g, view.withLeft(axis.pixelOf(loop.span.start)).withRight(axis.pixelOf(loop.span.end)),
                theme::well.interpolatedWith(theme::accent, 0.05f));
    for (const GridLine& line : axis.grid(*project.meter, view.getX(), view.getRight()))
        fillBox(g, view.withX(axis.pixelOf(line.beat)).withWidth(1), theme::beatLine);
}

/// The numbered bars and the loop's ends show through the clips.
void RowList::paintOverChildren(juce::Graphics& g) {
    if (!enterLanes(g))
        return;
    const TimeAxis& axis = timeline_.axis;
    const juce::Rectangle<int> view = g.getClipBounds();
    for (const GridLine& line : axis.grid(*timeline_.session.project().meter, view.getX(), view.getRight()))
        if (line.bar > 0)
            fillBox(g, view.withX(axis.pixelOf(line.beat)).withWidth(1), theme::barLine);
    if (const Region& loop = timeline_.session.project().loop; loop.isActive())
        for (const Beats end : {loop.span.start, loop.span.end})
            fillBox(g, view.withX(axis.pixelOf(end)).withWidth(1), theme::accent.withAlpha(0.5f));
    if (const std::optional<Landing>& landing = timeline_.landing) {
        const juce::Range<int> row = landing->track.empty()
                                         ? juce::Range<int>::withStartAndLength(
                                               landing->y - theme::minRowHeight / 2, theme::minRowHeight)
                                         : rowsOf(landing->track) - scroll_;
        g.setOrigin(0, row.getStart());
        paintLanding(g, timeline_, *landing, row.getLength());
    }
}

} // namespace stretto::ui
