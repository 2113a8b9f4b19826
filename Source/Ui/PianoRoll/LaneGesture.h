#pragma once

#include "Ui/PianoRoll/ValueLane.h"

namespace stretto::ui {

/// A press in a ValueLane. Where it passes selected notes, it sets only their velocities, which is how one
/// note of a chord is reached.
class LaneGesture : public RollGesture {
public:
    LaneGesture(RollView& view, const ValueLane& lane, const RollPointer& pointer);

    void drag(const RollPointer& pointer) override;
    void finish(const RollPointer& pointer) override;
    void paint(juce::Graphics& g) const override;

private:
    enum class Mode { draw, ramp, erase };

    static Mode modeFor(const RollView& view, juce::ModifierKeys held);
    Beats beatOf(const RollPointer& pointer) const;
    double valueOf(const RollPointer& pointer) const;
    /// The stroke's span, and a few pixels more.
    Interval<Beats> touched() const;
    void setVelocities();

    const ValueLane& lane_;
    Mode mode_;
    /// The stroke when it was one point.
    ValueStroke start_;
    ValueStroke stroke_;
    RollPointer latest_;
};

} // namespace stretto::ui
