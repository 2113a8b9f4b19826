#pragma once

#include "Ui/PianoRoll/RollPane.h"

namespace stretto::ui {

/// The song's bars, and the part of them in which the clip plays. A click moves the playhead.
class RollRuler : public RollPane {
public:
    explicit RollRuler(RollView& view);

private:
    std::unique_ptr<RollGesture> begin(const RollPointer& pointer, int clicks) override;
    void paint(juce::Graphics& g) override;
};

} // namespace stretto::ui
