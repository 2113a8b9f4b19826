#pragma once

#include "Model/Sequences/LaneEdits.h"
#include "Ui/PianoRoll/RollPane.h"

namespace stretto::ui {

/// The notes' velocities, or one control of the clip's channel. A drag draws, with Alt or Ctrl it draws a
/// straight ramp, and with the right button or the eraser it erases.
class ValueLane : public RollPane {
public:
    ValueLane(RollView& view, LaneKind kind);

    LaneKind kind() const { return kind_; }
    int yOf(int value) const;
    /// A control that goes either way catches at its centre.
    double valueAt(float y) const;
    /// Where a control's bars rise or hang from.
    int baseline() const { return yOf(kind_.centre().value_or(kind_.lowest())); }

private:
    std::unique_ptr<RollGesture> begin(const RollPointer& pointer, int clicks) override;
    void paint(juce::Graphics& g) override;
    void paintVelocities(juce::Graphics& g, const NoteIndex& notes, bool areSelected) const;
    void paintControl(juce::Graphics& g);
    void readControl();

    LaneKind kind_;
    /// The control's events, as they are in one sequence and on one channel.
    Shared<MidiSequence> read_;
    int readChannel_ = 0;
    std::vector<Beats> beats_;
    std::vector<std::int16_t> values_;
};

} // namespace stretto::ui
