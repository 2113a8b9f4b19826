#pragma once

#include "Ui/Arrangement/ClipLane.h"
#include "Ui/Arrangement/PointLane.h"
#include "Ui/Controls/LevelMeter.h"
#include "Ui/Controls/TrackControls.h"
#include "Ui/Recording/RecordButtons.h"

namespace stretto::ui {

/// A line of the arrangement: a header, with a coloured spine for each level of nesting, and a lane.
class Row : public juce::Component, protected Observer {
public:
    Row(Session& session, TrackId track);

    void mouseDown(const juce::MouseEvent& event) override;

protected:
    const TrackId& trackId() const { return track_; }
    /// What the spines leave of the header.
    juce::Rectangle<int> headerArea() const;
    juce::Rectangle<int> laneArea() const;
    void paintHeader(juce::Graphics& g, juce::Colour background) const;

private:
    TrackId track_;
};

/// Its header can be dragged: see dragHeader().
class TrackRow : public Row {
public:
    TrackRow(Timeline& timeline, const TrackId& track);

    void mouseDown(const juce::MouseEvent& event) override;

private:
    void refresh() override;
    void tick() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    Timeline& timeline_;
    FoldButton fold_;
    TrackName name_;
    Button frozen_{"Frozen. Click to unfreeze", Icon::frozen};
    MenuButton automation_;
    ArmSwitch arm_{session(), trackId()};
    MuteSwitch mute_;
    SoloSwitch solo_;
    ValueControl volume_;
    ValueControl pan_;
    ValueControl speed_;
    ValueControl pitch_;
    LevelMeter meter_;
    ClipLane lane_;
};

class AutomationRow : public Row {
public:
    AutomationRow(Timeline& timeline, const TrackId& track, const AutomationTarget& target);

private:
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    std::string title_;
    ValueControl value_;
    Button remove_;
    PointLane lane_;
};

} // namespace stretto::ui
