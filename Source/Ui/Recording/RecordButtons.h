#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

/// It is lit while recording, and blinks while that waits for a count-in or for the punch range.
class RecordButton : public Button, private Observer {
public:
    explicit RecordButton(Session& session);

private:
    void tick() override;
    void paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) override;

    int framesWaited_ = 0;
};

class ArmSwitch : public Switch {
public:
    ArmSwitch(Session& session, const TrackId& track);

private:
    void paintButton(juce::Graphics& g, bool isPointedAt, bool isHeld) override;
};

} // namespace stretto::ui
