#pragma once

#include "Ui/Arrangement/LanePlot.h"

namespace stretto::ui {

/// An automation lane's curve. Once it is clicked, the Edit menu acts on its selected points.
class PointLane final : public juce::Component, public juce::SettableTooltipClient, public Editor {
public:
    PointLane(Timeline& timeline, LaneRef lane, const Quantity& quantity, std::function<double()> setting);
    ~PointLane() override;

    const LanePlot& plot() const { return plot_; }
    /// None once the number of points has changed under them, or the Edit menu has turned elsewhere.
    PointIndices selected() const;
    void select(PointIndices indices);
    /// Shows one point's value.
    void pointAt(std::optional<std::size_t> index);

    /// For a right-click on a point, or on the curve after it. It acts on all the selected if that is one.
    juce::PopupMenu pointMenu(std::size_t index);

    bool canDo(Action action) const override;
    void perform(Action action) override;

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseExit(const juce::MouseEvent&) override { pointAt({}); }
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;

private:
    void paint(juce::Graphics& g) override;
    Session& session() const { return plot_.timeline.session; }
    void removePoints(const PointIndices& indices);
    /// In the project's beats, from the first of them.
    LanePoints selectedShape() const;
    void insertShape(std::string name, LanePoints shape, Beats start);

    LanePlot plot_;
    /// What holds while there are no points.
    std::function<double()> setting_;
    std::optional<std::size_t> pointedAt_;
    PointIndices selected_;
    std::size_t countWhenSelected_ = 0;
    bool wasFirstClickOnPoint_ = false;
};

} // namespace stretto::ui
