#pragma once

#include "Ui/Arrangement/SnapChooser.h"
#include "Ui/Commands/Commands.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/LevelMeter.h"
#include "Ui/Controls/ValueControl.h"
#include "Ui/Recording/RecordButtons.h"

namespace stretto::ui {

/// The transport's buttons, the position, tempo and meter, and how the engine is doing.
class TransportBar : public juce::Component, private Observer {
public:
    /// `commands` must outlive it.
    TransportBar(Session& session, const Commands& commands);

private:
    /// Text that is repainted only when it changes.
    class Readout : public juce::Component, public juce::SettableTooltipClient {
    public:
        Readout(std::string_view name, theme::TextStyle style, juce::Justification justification);
        void show(const std::string& text, juce::Colour colour);
        /// A bar under the text. With none, no bar.
        void showProgress(std::optional<int> percent);

    private:
        void paint(juce::Graphics& g) override;

        theme::TextStyle style_;
        juce::Justification justification_;
        juce::Colour colour_;
        std::optional<int> percent_;
    };

    void attach(Button& button, std::string_view command);
    void tick() override;
    void showHealth();
    void showActivity();
    void resized() override;
    void layOutHealth(juce::Rectangle<int> area);
    void paint(juce::Graphics& g) override;

    const Commands& commands_;
    Button toStart_{"To the start", Icon::toStart};
    Button play_{"Play or pause", Icon::play};
    Button stop_{"Stop", Icon::stop};
    RecordButton record_{session()};
    Button loop_{"Loop", Icon::loop};
    Readout position_{"Bar, beat and sixteenth", theme::heading, juce::Justification::centredRight};
    Readout clock_{"Time", theme::readout, juce::Justification::centredRight};
    ValueControl tempo_;
    ValueControl numerator_;
    ValueControl denominator_;
    Button metronome_{"Metronome", Icon::metronome};
    SnapChooser snap_{session()};
    Readout activity_{"Loading", theme::body, juce::Justification::centredLeft};
    Button cancel_{"Cancel rendering", Icon::close};
    Button device_{"Sound device", std::nullopt};
    Readout load_{"Processor load", theme::caption, juce::Justification::centredLeft};
    Readout underruns_{"Underruns", theme::caption, juce::Justification::centredLeft};
    LevelMeter meter_;
    float shownLoad_ = 0;
    int frame_ = 0;
    int framesPreparing_ = 0;
};

} // namespace stretto::ui
