#pragma once

#include "Ui/Controls/InstrumentChooser.h"
#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// The controls above the piano roll.
class RollBar : public juce::Component {
public:
    explicit RollBar(RollView& view);

    /// Call it too when the track has changed.
    void resized() override;

private:
    void paint(juce::Graphics& g) override;
    /// What the notes alone do not show of how they will sound.
    std::string remarks() const;

    RollView& view_;
    std::vector<std::unique_ptr<Switch>> tools_;
    InstrumentChooser instrument_;
    MidiChannelChooser channel_;
    MenuButton edits_;
    MenuButton lanes_;
    Button fit_{"Show all the notes (Z)", std::nullopt, "Fit"};
    Switch hear_;
    Switch events_;
    juce::Rectangle<int> remarksArea_;
};

} // namespace stretto::ui
