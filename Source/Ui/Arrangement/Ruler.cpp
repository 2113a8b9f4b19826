#include "Ui/Arrangement/Ruler.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

constexpr int loopBarHeight = 12;

} // namespace

Ruler::Ruler(Timeline& timeline) : timeline_(timeline) {
    setTitle("Ruler");
    setTooltip("Click to go there, or drag to set the loop");
    setWantsKeyboardFocus(true);
}

juce::Rectangle<int> Ruler::loopBar() const {
    const Interval<Beats> span = timeline_.session.project().loop.span;
    if (span.empty())
        return {};
    return juce::Rectangle<int>::leftTopRightBottom(timeline_.axis.pixelOf(span.start), 0,
                                                    timeline_.axis.pixelOf(span.end), loopBarHeight);
}

std::optional<Beats> Ruler::endOpposite(juce::Point<int> point) const {
    constexpr int reach = 5;
    const juce::Rectangle<int> bar = loopBar();
    const Interval<Beats> span = timeline_.session.project().loop.span;
    if (bar.isEmpty() || point.y >= loopBarHeight)
        return std::nullopt;
    if (std::abs(point.x - bar.getRight()) <= reach)
        return span.start;
    return std::abs(point.x - bar.getX()) <= reach ? std::optional(span.end) : std::nullopt;
}

void Ruler::mouseMove(const juce::MouseEvent& event) {
    if (endOpposite(event.getPosition()))
        setMouseCursor(juce::MouseCursor::LeftRightResizeCursor);
    else
        setMouseCursor(loopBar().contains(event.getPosition()) ? juce::MouseCursor::DraggingHandCursor
                                                               : juce::MouseCursor::NormalCursor);
}

void Ruler::mouseDown(const juce::MouseEvent& event) {
    gesture_ = timeline_.session.newGesture();
    const std::optional<Beats> opposite = endOpposite(event.getPosition());
    anchor_ = opposite.value_or(timeline_.beatUnder(event));
    carried_.reset();
    if (!opposite && loopBar().contains(event.getPosition()))
        carried_ = timeline_.session.project().loop.span;
}

void Ruler::mouseDrag(const juce::MouseEvent& event) {
    // By distance alone: JUCE also takes a slow click for a drag.
    isDragging_ = isDragging_ || event.getDistanceFromDragStart() > 3;
    if (!isDragging_)
        return;
    const Beats beat = timeline_.beatUnder(event);
    Interval span{std::min(anchor_, beat), std::max(anchor_, beat)};
    if (carried_) {
        span.start = std::max(Beats{0}, carried_->start + beat - anchor_);
        span.end = span.start + carried_->length();
    }
    if (span.empty())
        return;
    timeline_.session.edit(
        "Set Loop",
        [span](Project project) {
            project.loop.span = span;
            project.loop.enabled = true;
            return project;
        },
        gesture_);
}

void Ruler::mouseUp(const juce::MouseEvent& event) {
    if (!std::exchange(isDragging_, false))
        timeline_.session.playback().seek(timeline_.beatUnder(event));
}

void Ruler::paint(juce::Graphics& g) {
    constexpr int numberWidth = 56;
    const Project& project = timeline_.session.project();
    const juce::Rectangle<int> view = g.getClipBounds();
    g.fillAll(theme::panel);
    fillRounded(g, loopBar().reduced(0, 2).getIntersection(getLocalBounds().expanded(theme::gap)),
                project.loop.enabled ? theme::accent : theme::outline, 2);

    for (const GridLine& line :
         timeline_.axis.grid(*project.meter, view.getX() - numberWidth, view.getRight())) {
        const int x = timeline_.axis.pixelOf(line.beat);
        const int top = line.bar > 0 ? loopBarHeight + 2 : getHeight() - 4;
        fillBox(g, {x, top, 1, getHeight() - top}, theme::outline);
        if (line.bar > 0)
            drawText(g, std::to_string(line.bar), {x + 5, top, numberWidth, 14}, theme::caption,
                     theme::dimText);
    }
}

} // namespace stretto::ui
