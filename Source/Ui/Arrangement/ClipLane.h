#pragma once

#include "Ui/Arrangement/ClipPainter.h"

namespace stretto::ui {

/// A track's clips, which can be selected, moved, trimmed, stretched and faded.
class ClipLane : public juce::Component {
public:
    ClipLane(Timeline& timeline, TrackId track);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent&) override { drag_.reset(); }
    void mouseDoubleClick(const juce::MouseEvent& event) override;

private:
    enum class Action { move, trim, stretch, fade };

    struct Grip {
        ClipRef clip{};
        Action action = Action::move;
        ClipEdge edge = ClipEdge::start;
        Interval<Beats> span{};
    };

    /// Each step of a drag is made afresh from `before`, so a clip that is dragged back is as it was.
    struct Drag {
        Grip grip{};
        Beats grabbedAt{};
        std::string gesture{};
        Project before{};
        Project latest{};
    };

    void paint(juce::Graphics& g) override;
    std::optional<Grip> gripOn(std::size_t index, const juce::MouseEvent& event) const;
    std::optional<Grip> gripAt(const juce::MouseEvent& event) const;
    void moveClip(const juce::MouseEvent& event, Beats distance);

    Timeline& timeline_;
    TrackId track_;
    std::optional<Drag> drag_;
};

} // namespace stretto::ui
