#pragma once

#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/ValueControl.h"

// Controls of a track that more than one view shows.

namespace stretto::ui {

Icon iconOf(TrackType type);

/// Renamed with a double-click.
class TrackName : public juce::Label, private Observer {
public:
    TrackName(Session& session, TrackId track);

private:
    void refresh() override;
    void textWasEdited() override;
    void paint(juce::Graphics& g) override;

    TrackId track_;
};

class MuteSwitch : public Switch {
public:
    MuteSwitch(Session& session, const TrackId& track);
};

class SoloSwitch : public Switch {
public:
    SoloSwitch(Session& session, const TrackId& track);
};

/// Collapses a metatrack, or opens it.
class FoldButton : public Button, private Observer {
public:
    FoldButton(Session& session, TrackId track);

private:
    void refresh() override;

    TrackId track_;
};

/// A send's bus and level, and whether it comes before the fader.
class SendControl : public juce::Component, private Observer {
public:
    SendControl(Session& session, TrackId track, std::size_t index);

private:
    void refresh() override;
    void resized() override;
    Send send() const;

    TrackId track_;
    std::size_t index_;
    ValueControl level_;
    Switch preFader_;
};

} // namespace stretto::ui
