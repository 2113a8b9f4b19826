#pragma once

#include "Ui/PianoRoll/RollPane.h"

namespace stretto::ui {

/// The keys beside the notes, with their names or their drums'. They play when they are pressed.
class RollKeyboard : public RollPane {
public:
    explicit RollKeyboard(RollView& view);

private:
    std::unique_ptr<RollGesture> begin(const RollPointer& pointer, int clicks) override;
    void paint(juce::Graphics& g) override;
    static void paintKey(juce::Graphics& g, int key, juce::Rectangle<int> row);
    void paintDrum(juce::Graphics& g, int key, juce::Rectangle<int> row) const;
};

} // namespace stretto::ui
