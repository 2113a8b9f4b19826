#pragma once

#include "Ui/Look/Drawing.h"

#include <utility>

namespace stretto::ui {

/// A bar with its percentage.
class ProgressBar : public juce::Component {
public:
    ProgressBar() {
        setTitle("Progress");
        setSize(0, theme::controlHeight);
    }

    /// From 0 to 1.
    void show(double done) {
        if (const int percent = juce::roundToInt(100 * done); std::exchange(percent_, percent) != percent)
            repaint();
    }

private:
    void paint(juce::Graphics& g) override {
        auto area = getLocalBounds();
        drawText(g, std::to_string(percent_) + "%", area.removeFromRight(44), theme::body, theme::text,
                 juce::Justification::centredRight);
        area.reduce(0, theme::gap);
        fillRounded(g, area, theme::seam);
        fillRounded(g, area.withWidth(area.getWidth() * percent_ / 100), theme::accent);
    }

    int percent_ = 0;
};

} // namespace stretto::ui
