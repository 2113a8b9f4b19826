#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

Timeline::Timeline(Session& shared) : session(shared) {
    sheet.setInterceptsMouseClicks(false, true);
    sheet.addChildComponent(typing);
}

Pointer Timeline::pointerAt(juce::Point<float> onSheet, juce::ModifierKeys keys) const {
    return {onSheet.x, juce::roundToInt(onSheet.y) - headHeight + rowScroll, axis.beatAt(onSheet.x), keys};
}

Pointer Timeline::pointerOf(const juce::MouseEvent& event) {
    return pointerAt(event.getEventRelativeTo(&sheet).position, event.mods);
}

Beats Timeline::snapped(Beats beat, juce::ModifierKeys keys) const {
    if (!keys.isShiftDown())
        beat = session.snap().nearest(*session.project().meter, beat, axis.pixelsPerBeat);
    return std::max(Beats{0}, beat);
}

Interval<Beats> Timeline::cellAt(Beats beat) const {
    return session.snap().cellAt(*session.project().meter, beat, axis.pixelsPerBeat);
}

std::vector<GridLine> Timeline::grid(int left, int right) const {
    return axis.grid(*session.project().meter, left, right, session.snap().noteValue);
}

void Timeline::paintBackdrop(Canvas& canvas) const {
    const juce::Rectangle<int> view = canvas.view();
    if (const Region& loop = session.project().loop; loop.isActive())
        canvas.fill(view.withLeft(axis.pixelOf(loop.span.start)).withRight(axis.pixelOf(loop.span.end)),
                    theme::accent.withAlpha(0.05f));
    for (const GridLine& line : grid(view.getX(), view.getRight()))
        canvas.fillColumn(axis.pixelOf(line.beat), theme::beatLine);
}

void Timeline::paintGuides(Canvas& canvas) const {
    const Project& project = session.project();
    const juce::Rectangle<int> view = canvas.view();
    for (const GridLine& line : grid(view.getX(), view.getRight()))
        if (line.bar > 0)
            canvas.fillColumn(axis.pixelOf(line.beat), theme::barLine);
    if (project.loop.isActive())
        for (const Beats end : {project.loop.span.start, project.loop.span.end})
            canvas.fillColumn(axis.pixelOf(end), theme::accent.withAlpha(0.5f));
    for (const Marker& marker : project.markers)
        canvas.fillColumn(axis.pixelOf(marker.beat), theme::marker.withAlpha(0.25f));
}

} // namespace stretto::ui
