#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Bar numbers and the loop. A click seeks. A drag draws the loop, or moves it or one of its ends.
class Ruler : public juce::Component, public juce::SettableTooltipClient {
public:
    explicit Ruler(Timeline& timeline);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseDown(const juce::MouseEvent& event) override;

private:
    void paint(juce::Graphics& g) override;
    juce::Rectangle<int> loopBar() const;
    /// When `point` is on one end of the loop, the other end.
    std::optional<Beats> endOpposite(juce::Point<int> point) const;

    Timeline& timeline_;
};

} // namespace stretto::ui
