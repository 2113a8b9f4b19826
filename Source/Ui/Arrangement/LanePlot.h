#pragma once

#include "Model/PointEdits.h"
#include "Ui/Arrangement/Timeline.h"
#include "Ui/Controls/Quantity.h"

namespace stretto::ui {

/// Where an automation lane's points lie in its row, and how they are drawn.
struct LanePlot {
    static constexpr float reach = 7;

    Timeline& timeline;
    LaneRef lane;
    Quantity quantity;

    std::span<const AutomationPoint> points() const;
    const Transform& transform() const { return timeline.session.track(lane.track).transform; }

    float yOf(double value) const;
    /// A round one. The default draws a value that comes near, unless Shift is held.
    double valueAt(float y, juce::ModifierKeys keys) const;
    juce::Point<float> placeOf(const AutomationPoint& point) const;
    /// A new point, on the grid.
    AutomationPoint pointAt(Beats beat, float y, juce::ModifierKeys keys) const;
    /// The points that lie in `area`, give or take a pixel.
    PointIndices indicesIn(juce::Rectangle<float> area) const;
    std::optional<std::size_t> indexNear(juce::Point<float> place) const;
    bool isOnCurve(juce::Point<float> place) const;

    /// There must be a point.
    void paintCurve(Canvas& canvas, juce::Colour colour) const;
    void paintPoints(Canvas& canvas, juce::Colour colour, const PointIndices& selected) const;
    /// Shows a point's value beside it.
    void paintTag(Canvas& canvas, const AutomationPoint& point) const;
};

} // namespace stretto::ui
