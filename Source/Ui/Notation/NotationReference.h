#pragma once

#include "Ui/Notation/TextPainter.h"

namespace stretto::ui {

/// The signs of the notation, each with a few words.
class NotationReference : public juce::Component {
public:
    NotationReference();

private:
    void paint(juce::Graphics& g) override;

    TextPainter painter_;
};

} // namespace stretto::ui
