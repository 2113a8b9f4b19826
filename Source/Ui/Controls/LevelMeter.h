#pragma once

#include "Ui/Look/Drawing.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// A track's peak and RMS levels on the fader's scale, and a light that stays on once it has gone over
/// full scale. It lies along its longer side.
class LevelMeter : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    LevelMeter(Session& session, TrackId track);

    bool isClipLightOn() const { return shown_.hasClipped; }
    void mouseDown(const juce::MouseEvent&) override { session().clearClipLights(); }

private:
    /// In pixels.
    struct Bars {
        std::array<int, 2> peak{};
        std::array<int, 2> rms{};
        bool hasClipped = false;

        bool operator==(const Bars&) const = default;
    };

    void tick() override;
    void paint(juce::Graphics& g) override;
    int pixelsFor(float decibels) const;
    /// A stretch of one side's bar.
    juce::Rectangle<int> stretch(std::size_t side, int from, int to) const;

    TrackId track_;
    Bars shown_;
};

} // namespace stretto::ui
