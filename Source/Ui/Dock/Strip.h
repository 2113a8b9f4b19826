#pragma once

#include "Ui/Controls/KeyedChildren.h"
#include "Ui/Controls/LevelMeter.h"
#include "Ui/Controls/Scroller.h"
#include "Ui/Controls/TrackControls.h"
#include "Ui/Recording/RecordButtons.h"

namespace stretto::ui {

/// A track in the mixer. Sound goes down it: effects, sends, pan, fader and output.
class Strip : public juce::Component, private Observer {
public:
    Strip(Session& session, const TrackId& track);

    void mouseDown(const juce::MouseEvent& event) override;

private:
    /// All that paint() goes by, apart from the layout.
    struct Look {
        bool isSelected = false;
        std::vector<juce::Colour> lineage{};

        bool operator==(const Look&) const = default;
    };

    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void paintScale(juce::Graphics& g) const;
    void layOutSlots();
    Button& output();
    juce::PopupMenu addMenu() const;

    TrackId track_;
    FoldButton fold_;
    TrackName name_;
    juce::Component slotList_;
    KeyedChildren<juce::Component> slots_{slotList_};
    MenuButton add_;
    Scroller slotView_{slotList_, Scroller::Direction::down};
    ValueControl pan_;
    ValueControl fader_;
    LevelMeter meter_;
    ValueControl volume_;
    ArmSwitch arm_{session(), track_};
    MuteSwitch mute_;
    SoloSwitch solo_;
    /// Which kind of control it is depends on what the track holds.
    KeyedChildren<Button> output_{*this};
    Look look_;
};

} // namespace stretto::ui
