#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

/// Lit unless the processor is bypassed.
class PowerSwitch : public Switch {
public:
    PowerSwitch(Session& session, const TrackId& track, const std::string& processorId);
};

/// Stands for a processor, among siblings that stand for the rest of its track's chain. An effect is
/// dragged past the others to reorder them, in one undo step, and a right-click shows its menu.
class ChainLink : public juce::Component, public juce::SettableTooltipClient, protected Observer {
public:
    enum class Direction { across, down };

    ChainLink(Session& session, TrackId track, std::string processorId, Direction direction);

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent& event) override;

protected:
    const TrackId& track() const { return track_; }
    const std::string& processorId() const { return processorId_; }
    const ProcessorSettings& processor() const;
    /// Among the effects. Nothing for an instrument.
    std::optional<int> placeInChain() const;
    bool isBeingDragged() const { return !gesture_.empty(); }

private:
    void paintOverChildren(juce::Graphics& g) override;

    TrackId track_;
    std::string processorId_;
    Direction direction_;
    std::string gesture_;
};

} // namespace stretto::ui
