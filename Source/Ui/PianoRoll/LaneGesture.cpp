#include "Ui/PianoRoll/LaneGesture.h"

#include "Ui/Look/Drawing.h"
#include "Ui/PianoRoll/RollPainting.h"
#include "Ui/PianoRoll/RollSettings.h"

namespace stretto::ui {

LaneGesture::LaneGesture(RollView& view, const ValueLane& lane, const RollPointer& pointer)
    : RollGesture(view),
      lane_(lane),
      mode_(modeFor(view, pointer.held)),
      start_(beatOf(pointer), valueOf(pointer)),
      stroke_(start_),
      latest_(pointer) {}

LaneGesture::Mode LaneGesture::modeFor(const RollView& view, juce::ModifierKeys held) {
    if (held.isPopupMenu() || rollTool(view.session) == RollTool::erase)
        return Mode::erase;
    return held.isAltDown() || held.isCommandDown() ? Mode::ramp : Mode::draw;
}

/// A control's first point keeps to the grid, as does the end of its ramp.
Beats LaneGesture::beatOf(const RollPointer& pointer) const {
    if (lane_.kind().isVelocity() || mode_ == Mode::erase)
        return pointer.beat;
    const bool isOnGrid = mode_ == Mode::ramp || !pointer.hasMoved;
    return std::max(std::min(Beats{0}, view().clip.window().start),
                    isOnGrid ? view().snapped(pointer.beat, pointer.held) : pointer.beat);
}

double LaneGesture::valueOf(const RollPointer& pointer) const {
    return mode_ == Mode::erase ? Note().velocity : lane_.valueAt(pointer.position.y);
}

Interval<Beats> LaneGesture::touched() const {
    const Beats reach = view().pixelLength() * 3;
    return {stroke_.span().start - reach * 2, stroke_.span().end + reach};
}

void LaneGesture::drag(const RollPointer& pointer) {
    if (mode_ != Mode::draw)
        stroke_ = start_;
    stroke_.lineTo(beatOf(pointer), valueOf(pointer));
    latest_ = pointer;
}

void LaneGesture::setVelocities() {
    ShownClip& clip = view().clip;
    std::span<const std::uint32_t> passed = clip.selectedNotes().startingIn(touched());
    if (passed.empty())
        passed = clip.notes().startingIn(touched());
    if (passed.empty())
        return;
    clip.edit("Change Velocity", [notes = ItemIndices(passed.begin(), passed.end()), stroke = stroke_,
                                  selection = clip.selection()](const MidiSequence& sequence) {
        SequenceEdit edit = withVelocitiesDrawn(sequence, notes, stroke);
        edit.selection = selection;
        return edit;
    });
}

void LaneGesture::finish(const RollPointer&) {
    ShownClip& clip = view().clip;
    const LaneKind kind = lane_.kind();
    if (kind.isVelocity()) {
        setVelocities();
    } else if (mode_ == Mode::erase) {
        clip.edit("Erase " + kind.name(),
                  [kind, channel = clip.channel(), span = touched()](const MidiSequence& sequence) {
                      return withControlErased(sequence, kind, channel, span);
                  });
    } else {
        // Fine enough to sound smooth, and no finer than a MIDI cable carries.
        const Beats spacing = std::clamp(view().pixelLength() * 2, Beats{1.0 / 96}, Beats{1.0 / 16});
        clip.edit("Draw " + kind.name(), [kind, channel = clip.channel(), stroke = stroke_, spacing,
                                          needsClip = !clip.exists()](const MidiSequence& sequence) {
            SequenceEdit edit = withControlDrawn(sequence, kind, channel, stroke, spacing);
            if (needsClip)
                edit.reach = spanOfItems(edit.sequence);
            return edit;
        });
    }
}

void LaneGesture::paint(juce::Graphics& g) const {
    const int left = std::max(0, view().pixelOf(stroke_.span().start));
    const int right = std::min(lane_.getWidth(), view().pixelOf(stroke_.span().end));
    fillBox(g, {left, 0, std::max(0, right + 1 - left), lane_.getHeight()}, theme::shade);
    if (mode_ == Mode::erase)
        return;

    const LaneKind kind = lane_.kind();
    const auto yAt = [&](int x) { return lane_.yOf(kind.rounded(stroke_.valueAt(view().beatAt(x)))); };
    for (int x = left; x <= right; ++x) {
        const auto rise = juce::Range<int>::between(yAt(x - 1), yAt(x));
        fillBox(g, {x, rise.getStart() - 1, 1, rise.getLength() + 2}, theme::text);
    }
    paintReadout(g, std::to_string(kind.rounded(valueOf(latest_))), latest_.position, lane_.getLocalBounds());
}

} // namespace stretto::ui
