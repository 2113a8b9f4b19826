#pragma once

#include "Ui/Controls/Bindings.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// The EQ's response, with a handle for each band. Dragging it sets the frequency and gain, the wheel sets
/// the Q, and a double-click resets them.
class EqCurve : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    /// `parameters` are in the order of the EQ's table.
    EqCurve(Session& session, std::vector<Binding> parameters);

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseMove(const juce::MouseEvent& event) override;
    void mouseExit(const juce::MouseEvent&) override { pointAt({}); }
    void mouseDoubleClick(const juce::MouseEvent& event) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

private:
    /// Indices of parameters.
    struct Band {
        std::size_t hertz = 0;
        std::size_t gain = 0;
        std::optional<std::size_t> q{};

        bool operator==(const Band&) const = default;
    };

    void tick() override;
    void paint(juce::Graphics& g) override;
    void paintGrid(juce::Graphics& g) const;
    juce::Point<float> placeOf(double hertz, double decibels) const;
    juce::Point<float> handleOf(Band band) const;
    std::optional<Band> bandAt(juce::Point<float> place) const;
    void pointAt(std::optional<Band> band);
    void set(std::size_t parameter, double value);

    std::vector<Binding> parameters_;
    std::vector<double> values_;
    std::vector<Band> bands_;
    /// The one under the pointer, or being dragged.
    std::optional<Band> held_;
    std::string gesture_;
};

/// How far an effect is turning the signal down.
class ReductionMeter : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    ReductionMeter(Session& session, std::string effectId);

private:
    void tick() override;
    void paint(juce::Graphics& g) override;

    std::string effectId_;
    int tenthsOfDb_ = 0;
};

} // namespace stretto::ui
