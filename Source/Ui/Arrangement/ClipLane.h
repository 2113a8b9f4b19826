#pragma once

#include "Ui/Arrangement/ClipPainter.h"

namespace stretto::ui {

/// A track's clips, which can be selected, moved, trimmed and faded.
class ClipLane : public juce::Component {
public:
    ClipLane(Timeline& timeline, TrackId track);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent&) override { drag_.reset(); }

private:
    enum class Action { move, trim, fade };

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
    std::optional<Grip> gripAt(juce::Point<int> point) const;
    void moveClip(const juce::MouseEvent& event, Beats distance);

    Timeline& timeline_;
    TrackId track_;
    std::optional<Drag> drag_;
};

void deleteSelectedClip(Session& session);

} // namespace stretto::ui
