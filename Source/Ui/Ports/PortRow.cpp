#include "Ui/Ports/PortRow.h"

#include "Ui/Controls/ValueControl.h"
#include "Ui/Ports/SysexSending.h"

namespace stretto::ui {
namespace {

struct PortColumn {
    std::string_view heading;
    int width;
};

/// In the order of PortRow::Column.
constexpr std::array<PortColumn, 7> portColumns{{{"Latency", 76},
                                                 {"Reset", 80},
                                                 {"Sysex speed", 116},
                                                 {"Clock", 56},
                                                 {"Time code", 84},
                                                 {"Back end", 88},
                                                 {"", 96}}};

constexpr double longestPortLatencyMs = PortOptions::longestLatency.value * 1000;
constexpr Quantity portLatencyQuantity{
    .spec = {.name = "Latency", .min = -longestPortLatencyMs, .max = longestPortLatencyMs},
    .step = 1,
    .travel = 8 * longestPortLatencyMs,
    .wording = [](double milliseconds) { return shortNumber(milliseconds) + " ms"; }};

Options<std::optional<SynthMode>> resetOptions() {
    Options<std::optional<SynthMode>> options{{std::nullopt, "None"}};
    for (const std::string_view name : resetNames)
        options.emplace_back(resetNamed(name), toJuce(name).toUpperCase().toStdString());
    return options;
}

Options<int> pacingOptions(int current) {
    return including<int>({{0, "Full speed"},
                           {cableBytesPerSecond, "As a cable"},
                           {cableBytesPerSecond / 2, "Half of that"},
                           {cableBytesPerSecond / 4, "A quarter"}},
                          current, fmt::format("{} bytes/s", current));
}

Options<int> timeCodeOptions() {
    Options<int> options{{0, "Off"}};
    for (const int rate : PortOptions::timeCodeRates)
        options.emplace_back(rate, fmt::format("{} fps", rate));
    return options;
}

} // namespace

template <typename Control, typename... Arguments>
Control& PortRow::add(Column column, Arguments&&... arguments) {
    controls_[column] = std::make_unique<Control>(std::forward<Arguments>(arguments)...);
    addAndMakeVisible(*controls_[column]);
    return static_cast<Control&>(*controls_[column]);
}

template <typename Value>
void PortRow::addChoice(Column column, std::string_view name, std::string_view help, Value& value,
                        const Options<Value>& options) {
    add<OptionChooser<Value>>(
        column, session(), name, value, [options] { return options; }, [this] { apply(); })
        .setTooltip(toJuce(help));
}

PortRow::PortRow(Session& session, SurveyedPort port)
    : Observer(session),
      port_(std::move(port)),
      options_(optionsOf(session.workspace().settings().midiPorts, port_.name)) {
    setTitle(toJuce(port_.name));
    setDescription(port_.state == SurveyedPort::State::present ? "" : "Missing");
    setTooltip((getTitle() + "\n" + getDescription()).trimEnd());
    // Options go by a port's full name, which a song need not give.
    if (port_.state == SurveyedPort::State::wanted)
        return;
    if (!port_.isInput)
        addOutputOptions();
    if (port_.isJack)
        addChoice<bool>(backEnd, "Back end", "JACK keeps each message's frame, and RtMidi does not",
                        options_.usesRtMidi, {{false, "JACK"}, {true, "RtMidi"}});
    addAction();
}

void PortRow::addOutputOptions() {
    const Binding delay{portLatencyQuantity, [this] { return options_.latency.value * 1000; },
                        [this](double milliseconds, std::string_view) {
                            options_.latency = Seconds{milliseconds / 1000};
                            apply();
                        }};
    add<ValueControl>(latency, session(), delay, ValueControl::Style::field);
    addChoice(reset, "Reset", "The reset that is sent before a song", options_.reset, resetOptions());
    addChoice(pacing, "Sysex speed",
              "Old synths lose sysex that comes faster than a cable's 3,125 bytes a second",
              options_.sysexBytesPerSecond, pacingOptions(options_.sysexBytesPerSecond));
    add<Switch>(
        clock, session(), "Send MIDI clock", std::nullopt, "Send", [this] { return options_.sendsClock; },
        [this](bool on) {
            options_.sendsClock = on;
            apply();
        });
    addChoice(timeCode, "Time code", "MIDI Time Code", options_.timeCodeRate, timeCodeOptions());
}

void PortRow::addAction() {
    if (port_.state == SurveyedPort::State::remembered)
        add<Button>(action, "Forget this port's options", std::nullopt, "Forget").onClick = [this] {
            options_ = {};
            apply();
            session().changed();
        };
    else if (!port_.isInput && takesSysexFiles(port_.name))
        add<Button>(action, "Send a .syx file", std::nullopt, "Send .syx…").onClick = [this] {
            chooseAndSendSysex(session(), port_.name);
        };
}

void PortRow::apply() {
    OptionsByPort& all = session().workspace().settings().midiPorts;
    if (options_ == PortOptions{})
        all.erase(port_.name);
    else
        all[port_.name] = options_;
    session().playback().setPortOptions(all);
    isStored_ = false;
}

void PortRow::flash() {
    constexpr std::chrono::milliseconds glow{150};
    if (!std::exchange(litUntil_, std::chrono::steady_clock::now() + glow))
        repaint(0, 0, height, height);
}

void PortRow::tick() {
    if (litUntil_ && std::chrono::steady_clock::now() > *litUntil_) {
        litUntil_.reset();
        repaint(0, 0, height, height);
    }
    if (!isMouseButtonDown(true) && !std::exchange(isStored_, true))
        session().workspace().storeSettings();
}

juce::Rectangle<int> PortRow::cell(juce::Rectangle<int> row, Column column) {
    for (int later = column + 1; later < columnCount; ++later)
        row.removeFromRight(portColumns[later].width);
    return row.removeFromRight(portColumns[column].width).reduced(2);
}

void PortRow::resized() {
    for (int column = 0; column < columnCount; ++column)
        if (controls_[column])
            controls_[column]->setBounds(cell(getLocalBounds(), static_cast<Column>(column)));
}

void PortRow::paintHeading(juce::Graphics& g, juce::Rectangle<int> area, bool ofInputs) {
    drawText(g, ofInputs ? "Inputs" : "Outputs", area, theme::strongBody, theme::text);
    for (int column = 0; column < columnCount && !ofInputs; ++column)
        drawText(g, portColumns[column].heading,
                 cell(area, static_cast<Column>(column)).reduced(theme::gap, 0), theme::caption,
                 theme::dimText);
}

void PortRow::paint(juce::Graphics& g) {
    auto area = getLocalBounds().withRight(cell(getLocalBounds(), latency).getX() - theme::gap);
    const auto light = area.removeFromLeft(3 * theme::gap);
    if (port_.state == SurveyedPort::State::present) {
        fillRounded(g, light.withSizeKeepingCentre(10, 10), isLit() ? theme::signal : theme::outline, 5);
    } else {
        drawIcon(g, Icon::warning, light, theme::danger, 14);
        drawText(g, "Missing", area.removeFromRight(48), theme::caption, theme::danger,
                 juce::Justification::centredRight);
    }
    drawText(g, port_.name, area, theme::body, theme::text);
}

} // namespace stretto::ui
