#include "Ui/Arrangement/RowList.h"

#include "Ui/Arrangement/ClipPainter.h"
#include "Ui/Commands/TrackMenus.h"

namespace stretto::ui {
namespace {

std::string rowKey(const RowPlace& place) {
    return place.track + '\n' + place.target;
}

} // namespace

RowList::RowList(Timeline& timeline) : timeline_(timeline) {
    setTitle("Tracks");
    setOpaque(true);
    setWantsKeyboardFocus(true);
}

std::unique_ptr<Row> RowList::makeRow(const RowPlace& place) {
    if (!place.target.empty())
        for (const AutomationTarget& known : automationTargets(timeline_.session, place.track))
            if (known.target == place.target)
                return std::make_unique<AutomationRow>(timeline_, place.track, known);
    return std::make_unique<TrackRow>(timeline_, place.track);
}

void RowList::show(const RowPlace& place) {
    Row& row = children_.keep(rowKey(place), [&] { return makeRow(place); });
    row.setComponentID(toJuce(rowKey(place)));
    row.setBounds(0, place.rows.getStart() - timeline_.rowScroll, getWidth(), place.rows.getLength());
}

void RowList::update() {
    for (const RowPlace& place :
         timeline_.rows.placesIn({timeline_.rowScroll, timeline_.rowScroll + getHeight()}))
        show(place);
    // A drag would end with its row, so that stays even when it is scrolled away.
    const auto* const held = std::ranges::find_if(
        getChildren(), [](const Component* row) { return row->isMouseButtonDown(true); });
    if (held != getChildren().end()) {
        const std::span<const RowPlace> places = timeline_.rows.places();
        if (const auto place = std::ranges::find(places, (*held)->getComponentID().toStdString(), rowKey);
            place != places.end())
            show(*place);
    }
    children_.dropOthers();
    repaint();
}

void RowList::mouseDown(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu()) {
        timeline_.session.selectTrack({});
        showContextMenu(addTrackMenu(timeline_.session), *this);
    } else {
        timeline_.dragging.begin(event, sweepLanes(timeline_, timeline_.pointerOf(event), {}));
    }
}

/// Only what the rows leave bare.
void RowList::paint(juce::Graphics& g) {
    fillBox(g, getLocalBounds().withWidth(theme::headerWidth - 1), theme::panel);
    fillBox(g, {theme::headerWidth - 1, 0, 1, getHeight()}, theme::seam);
    const juce::Graphics::ScopedSaveState saved(g);
    g.setOrigin(theme::headerWidth, 0);
    if (!g.reduceClipRegion(getLocalBounds()))
        return;
    Canvas canvas(g, timeline_.lettering, theme::well);
    if (timeline_.rows.height() > 0) {
        timeline_.paintBackdrop(canvas);
        timeline_.paintGuides(canvas);
    }
    canvas.show();
}

void RowList::paintOverChildren(juce::Graphics& g) {
    g.setOrigin(theme::headerWidth, -timeline_.rowScroll);
    if (timeline_.landing)
        paintLanding(g, timeline_, *timeline_.landing);
    timeline_.dragging.paint(g);
}

} // namespace stretto::ui
