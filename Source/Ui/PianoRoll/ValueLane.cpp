#include "Ui/PianoRoll/ValueLane.h"

#include "Ui/Look/Drawing.h"
#include "Ui/PianoRoll/LaneGesture.h"
#include "Ui/PianoRoll/RollPainting.h"

namespace stretto::ui {

ValueLane::ValueLane(RollView& view, LaneKind kind) : RollPane(view, kind.name(), Extent::time), kind_(kind) {
    setTooltip(kind.isVelocity()
                   ? "Drag to set velocities, with Alt for a ramp. The right button resets them."
                   : "Drag to draw, with Alt for a ramp. The right button erases.");
}

int ValueLane::yOf(int value) const {
    return juce::roundToInt(
        juce::jmap<double>(value, kind_.lowest(), kind_.highest(), getHeight() - 2, theme::halfGap));
}

double ValueLane::valueAt(float y) const {
    if (kind_.centre() && std::abs(juce::roundToInt(y) - baseline()) <= 1)
        return *kind_.centre();
    const auto value = juce::jmap<double>(y, std::max(theme::gap, getHeight() - 2), theme::halfGap,
                                          kind_.lowest(), kind_.highest());
    return std::clamp<double>(value, kind_.lowest(), kind_.highest());
}

std::unique_ptr<RollGesture> ValueLane::begin(const RollPointer& pointer, int) {
    return std::make_unique<LaneGesture>(view(), *this, pointer);
}

void ValueLane::paintVelocities(juce::Graphics& g, const NoteIndex& notes, bool areSelected) const {
    constexpr std::size_t mostHeads = 600;
    constexpr int headSize = 5;
    const juce::Rectangle<int> clip = g.getClipBounds();
    const auto columns = [this](int left, int right) {
        return Interval{view().beatAt(left - 0.5), view().beatAt(right - 0.5)};
    };
    const auto paintStem = [&](int x, int velocity) { g.fillRect(x, yOf(velocity), 1, getHeight()); };
    const juce::Colour colour = noteColour(view(), areSelected ? NoteLook::selected : NoteLook::plain);

    if (notes.startingIn(view().visibleArea().span).size() > mostHeads) {
        g.setColour(colour.interpolatedWith(theme::well, 0.25f));
        for (int x = clip.getX(); x < clip.getRight(); ++x)
            if (const int loudest = notes.loudestIn(columns(x, x + 1)); loudest > 0)
                paintStem(x, loudest);
        return;
    }
    g.setColour(colour);
    for (const std::size_t index : notes.startingIn(columns(clip.getX() - headSize, clip.getRight()))) {
        const int x = view().pixelOf(notes[index].start);
        paintStem(x, notes[index].velocity);
        g.fillRect(x, yOf(notes[index].velocity) - 1, headSize, 3);
    }
}

void ValueLane::readControl() {
    const ShownClip& clip = view().clip;
    if (read_.get() == clip.sequence().get() && readChannel_ == clip.channel())
        return;
    read_ = clip.sequence();
    readChannel_ = clip.channel();
    beats_.clear();
    values_.clear();
    for (const std::size_t index : eventsInLane(*read_, kind_, readChannel_)) {
        beats_.push_back(read_->events[index].beat);
        values_.push_back(static_cast<std::int16_t>(*kind_.valueIn(read_->events[index].message.view())));
    }
}

/// From one column that has events to the next, so it costs no more than its width however many there are.
void ValueLane::paintControl(juce::Graphics& g) {
    readControl();
    const juce::Rectangle<int> clip = g.getClipBounds();
    const auto countBefore = [this](int x) {
        return std::ranges::lower_bound(beats_, view().beatAt(x - 0.5)) - beats_.begin();
    };
    const auto rows = [](int left, int right, int one, int other) {
        return juce::Rectangle<int>::leftTopRightBottom(left, std::min(one, other), right,
                                                        std::max(one, other) + 1);
    };
    const juce::Colour colour = view().colour();
    for (int x = clip.getX(); x < clip.getRight();) {
        const auto first = countBefore(x);
        const auto next = countBefore(x + 1);
        const int until = next < std::ssize(beats_)
                              ? std::clamp(view().pixelOf(beats_[next]), x + 1, clip.getRight())
                              : clip.getRight();
        if (next > 0) {
            const int y = yOf(values_[next - 1]);
            const auto [least, most] = std::ranges::minmax(
                std::span(values_.begin() + std::max<std::ptrdiff_t>(0, first - 1), values_.begin() + next));
            fillBox(g, rows(x, until, y, baseline()), colour.withAlpha(0.25f));
            fillBox(g, rows(x, until, y, y), colour);
            fillBox(g, rows(x, x + 1, yOf(least), yOf(most)), colour);
        }
        x = until;
    }
}

void ValueLane::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    paintTimeLines(g, view());
    if (kind_.centre())
        fillBox(g, {0, baseline(), getWidth(), 1}, theme::raised);
    if (kind_.isVelocity()) {
        paintVelocities(g, view().clip.notes(), false);
        paintVelocities(g, view().clip.selectedNotes(), true);
    } else {
        paintControl(g);
    }
    shadeOutsideClip(g, view());
    paintGesture(g);
}

} // namespace stretto::ui
