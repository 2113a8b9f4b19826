#pragma once

#include "Ui/Arrangement/ClipBox.h"
#include "Ui/Arrangement/ClipDrags.h"

namespace stretto::ui {

/// A track's clips, and the way into everything that the mouse does to them.
class ClipLane : public juce::Component, public juce::TooltipClient {
public:
    ClipLane(Timeline& timeline, TrackId track);

    /// For a right-click at `beat`: on the selected clips, or with none on empty space.
    juce::PopupMenu menuAt(Beats beat);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseExit(const juce::MouseEvent&) override { pointAt({}); }
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;
    juce::String getTooltip() override;

private:
    void paint(juce::Graphics& g) override;
    std::optional<ClipGrip> gripAt(const juce::MouseEvent& event) const;
    void pointAt(std::optional<ClipGrip> grip);
    juce::PopupMenu takesMenu(Beats beat);

    Timeline& timeline_;
    TrackId track_;
    std::optional<ClipGrip> pointedAt_;
};

} // namespace stretto::ui
