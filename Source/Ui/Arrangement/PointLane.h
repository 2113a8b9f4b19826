#pragma once

#include "Model/MixEdits.h"
#include "Ui/Arrangement/Timeline.h"
#include "Ui/Controls/Quantity.h"

namespace stretto::ui {

/// An automation lane's curve. A click adds a point, a drag moves one and a double-click deletes it.
class PointLane : public juce::Component, public juce::SettableTooltipClient {
public:
    PointLane(Timeline& timeline, LaneRef lane, const Quantity& quantity, std::function<double()> setting);

    /// For a right-click on a point, or on the curve after it.
    juce::PopupMenu pointMenu(std::size_t index);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseExit(const juce::MouseEvent&) override { pointAtOnly({}); }
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;

private:
    void paint(juce::Graphics& g) override;
    void paintPoints(juce::Graphics& g, juce::Colour ink) const;

    std::span<const AutomationPoint> points() const;
    const Transform& transform() const { return timeline_.session.track(lane_.track).transform; }
    float yOf(double value) const;
    juce::Point<float> placeOf(const AutomationPoint& point) const;
    AutomationPoint pointUnder(const juce::MouseEvent& event) const;
    std::optional<std::size_t> indexNear(juce::Point<float> place) const;
    void pointAtOnly(std::optional<std::size_t> index);
    void removePoint(std::size_t index);

    Timeline& timeline_;
    LaneRef lane_;
    Quantity quantity_;
    /// What holds while there are no points.
    std::function<double()> setting_;
    std::optional<std::size_t> pointedAt_;
    std::string gesture_;
    bool clickAddedPoint_ = false;
};

} // namespace stretto::ui
