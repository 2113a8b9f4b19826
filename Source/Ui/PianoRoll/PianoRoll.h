#pragma once

#include "Ui/Look/Drawing.h"
#include "Ui/Session.h"

namespace stretto::ui {

class PianoRoll : public juce::Component {
public:
    explicit PianoRoll(Session&) { setTitle("Piano roll"); }

private:
    void paint(juce::Graphics& g) override { g.fillAll(theme::well); }
};

} // namespace stretto::ui
