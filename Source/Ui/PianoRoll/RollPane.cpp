#include "Ui/PianoRoll/RollPane.h"

#include "Ui/Arrangement/Dragging.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

class PanningGesture : public RollGesture {
public:
    PanningGesture(RollView& view, const RollPointer& pointer) : RollGesture(view), last_(pointer.position) {}

    void drag(const RollPointer& pointer) override {
        const juce::Point<float> distance = std::exchange(last_, pointer.position) - pointer.position;
        view().scrollBy(distance.x, distance.y);
    }

private:
    juce::Point<float> last_;
};

} // namespace

RollPane::RollPane(RollView& view, std::string_view title, Extent extent)
    : Observer(view.session), view_(view), extent_(extent) {
    setTitle(toJuce(title));
    setOpaque(true);
}

RollPointer RollPane::pointerAt(juce::Point<float> position, juce::ModifierKeys held) const {
    return {position, view_.beatAt(position.x), view_.keys().keyAt(position.y), held};
}

void RollPane::mouseDown(const juce::MouseEvent& event) {
    cancel();
    view_.clip.follow();
    view_.stopFitting();
    if (!view_.clip.hasTrack())
        return;
    pointer_ = pointerAt(event.position, event.mods);
    gestureSequence_ = view_.clip.sequence();
    gesture_ = event.mods.isMiddleButtonDown() ? std::make_unique<PanningGesture>(view_, pointer_)
                                               : begin(pointer_, event.getNumberOfClicks());
    if (gesture_)
        view_.cancelDrag = [this] { cancel(); };
    view_.changed();
}

void RollPane::mouseDrag(const juce::MouseEvent& event) {
    // By distance alone: JUCE also takes a slow click for a drag.
    pointer_.hasMoved = pointer_.hasMoved || event.getDistanceFromDragStart() > 3;
    if (pointer_.hasMoved)
        moveTo(event.position, event.mods);
}

void RollPane::moveTo(juce::Point<float> position, juce::ModifierKeys held) {
    if (!stillHasGesture())
        return;
    pointer_ = pointerAt(position, held);
    pointer_.hasMoved = true;
    gesture_->drag(pointer_);
    repaint();
}

void RollPane::mouseUp(const juce::MouseEvent&) {
    if (stillHasGesture())
        gesture_->finish(pointer_);
    cancel();
    view_.changed();
}

void RollPane::tick() {
    if (!stillHasGesture() || !pointer_.hasMoved || pointer_.held.isMiddleButtonDown())
        return;
    const juce::Point<int> step = scrollToward(
        pointer_.position.roundToInt(), getLocalBounds().reduced(1).withTrimmedRight(1).withTrimmedBottom(1));
    const int x = extent_ == Extent::keys ? 0 : step.x;
    const int y = extent_ == Extent::time ? 0 : step.y;
    if (x == 0 && y == 0)
        return;
    view_.scrollBy(x, y);
    moveTo(pointer_.position, pointer_.held);
}

void RollPane::mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) {
    constexpr double pixelsPerTurn = 400;
    const bool zooms = event.mods.isCommandDown();
    const double y = extent_ == Extent::time ? view_.bounds().toFloat().getCentreY() : event.position.y;
    if (event.mods.isAltDown() || (zooms && (extent_ == Extent::keys || event.mods.isShiftDown())))
        view_.zoomKeys(std::exp2(wheel.deltaY), y);
    else if (zooms)
        view_.zoomTime(std::exp2(2.0 * wheel.deltaY), event.position.x);
    else if (event.mods.isShiftDown() || extent_ == Extent::time ||
             std::abs(wheel.deltaX) > std::abs(wheel.deltaY))
        view_.scrollBy(-(wheel.deltaX + wheel.deltaY) * pixelsPerTurn, 0);
    else
        view_.scrollBy(0, -wheel.deltaY * pixelsPerTurn / 2);
}

bool RollPane::stillHasGesture() {
    if (gesture_)
        view_.clip.follow();
    if (gestureSequence_.get() != view_.clip.sequence().get())
        cancel();
    return gesture_ != nullptr;
}

void RollPane::cancel() {
    if (!gesture_)
        return;
    gesture_.reset();
    view_.cancelDrag = nullptr;
    view_.audition.release();
    repaint();
}

void RollPane::paintGesture(juce::Graphics& g) const {
    if (gesture_ && gestureSequence_.get() == view_.clip.sequence().get())
        gesture_->paint(g);
}

} // namespace stretto::ui
