#include "Ui/Arrangement/Ruler.h"

#include "Model/RulerEdits.h"
#include "Ui/Arrangement/Flags.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Recording/PunchBar.h"

namespace stretto::ui {
namespace {

constexpr int loopBarHeight = 12;

class LoopDrag : public Drag {
public:
    /// `anchor` is the end that stays. With none, the whole loop is carried.
    LoopDrag(Timeline& timeline, const Pointer& from, std::optional<Beats> anchor)
        : Drag(timeline, from), anchor_(anchor) {}

    void click() override { session().playback().seek(timeline().snapped(from().beat, from().keys)); }

    void moveTo(const Pointer& pointer) override {
        Interval<Beats> span = before().loop.span;
        if (anchor_) {
            const Beats beat = timeline().snapped(pointer.beat, pointer.keys);
            span = {std::min(*anchor_, beat), std::max(*anchor_, beat)};
        } else {
            const Beats distance = distanceFor(span.start, pointer);
            span = {span.start + distance, span.end + distance};
        }
        if (!span.empty())
            edit("Set Loop", [span](const Project& project) { return withLoopOver(project, span); });
    }

private:
    std::optional<Beats> anchor_;
};

} // namespace

Ruler::Ruler(Timeline& timeline) : timeline_(timeline) {
    setTitle("Ruler");
    setTooltip("Click to go there, drag to set the loop, or Alt-drag to set the punch range");
    setOpaque(true);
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
    if (endOpposite(event.getPosition()) || punchEndOpposite(timeline_, event.getPosition()))
        setMouseCursor(juce::MouseCursor::LeftRightResizeCursor);
    else
        setMouseCursor(loopBar().contains(event.getPosition()) ? juce::MouseCursor::DraggingHandCursor
                                                               : juce::MouseCursor::NormalCursor);
}

void Ruler::mouseDown(const juce::MouseEvent& event) {
    const Pointer pointer = timeline_.pointerOf(event);
    const Beats beat = timeline_.snapped(pointer.beat, pointer.keys);
    if (event.mods.isPopupMenu()) {
        showContextMenu(rulerMenu(timeline_, beat), *this);
        return;
    }
    if (std::unique_ptr<Drag> drag = dragPunchBar(timeline_, pointer, event.getPosition())) {
        timeline_.dragging.begin(event, std::move(drag));
        return;
    }
    std::optional<Beats> anchor = endOpposite(event.getPosition());
    if (!anchor && !loopBar().contains(event.getPosition()))
        anchor = beat;
    timeline_.dragging.begin(event, std::make_unique<LoopDrag>(timeline_, pointer, anchor));
}

void Ruler::paint(juce::Graphics& g) {
    constexpr int numberWidth = 56;
    Canvas canvas(g, timeline_.lettering, theme::panel);
    canvas.fillRounded(loopBar().reduced(0, 2),
                       timeline_.session.project().loop.enabled ? theme::accent : theme::outline, 2);
    for (const GridLine& line :
         timeline_.grid(canvas.view().getX() - numberWidth, canvas.view().getRight())) {
        const int x = timeline_.axis.pixelOf(line.beat);
        const int top = line.bar > 0 ? loopBarHeight + 2 : getHeight() - 4;
        canvas.fill({x, top, 1, getHeight() - top}, theme::outline);
        if (line.bar > 0)
            canvas.write(std::to_string(line.bar), theme::caption, {x + 5, top, numberWidth, 14},
                         theme::dimText);
    }
    paintPunchBar(canvas, timeline_);
    canvas.show();
}

} // namespace stretto::ui
