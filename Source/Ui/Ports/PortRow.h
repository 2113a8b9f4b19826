#pragma once

#include "App/PortSurvey.h"
#include "Ui/Dialogs/Options.h"

namespace stretto::ui {

/// A port's light, its name and its options. A change applies at once, and is stored as its drag ends.
class PortRow : public juce::Component, public juce::SettableTooltipClient, private Observer {
public:
    static constexpr int height = theme::controlHeight + theme::halfGap;

    PortRow(Session& session, SurveyedPort port);

    /// Names the columns of the rows below `area`.
    static void paintHeading(juce::Graphics& g, juce::Rectangle<int> area, bool ofInputs);

    /// Lights it for a moment.
    void flash();
    bool isLit() const { return litUntil_.has_value(); }

private:
    enum Column { latency, reset, pacing, clock, timeCode, backEnd, action, columnCount };

    static juce::Rectangle<int> cell(juce::Rectangle<int> row, Column column);
    template <typename Control, typename... Arguments>
    Control& add(Column column, Arguments&&... arguments);
    template <typename Value>
    void addChoice(Column column, std::string_view name, std::string_view help, Value& value,
                   const Options<Value>& options);
    void addOutputOptions();
    void addAction();
    void apply();

    void tick() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    SurveyedPort port_;
    PortOptions options_;
    bool isStored_ = true;
    std::optional<HostTime> litUntil_;
    std::array<std::unique_ptr<juce::Component>, columnCount> controls_;
};

} // namespace stretto::ui
