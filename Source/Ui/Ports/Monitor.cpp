#include "Ui/Ports/Monitor.h"

#include "Ui/Controls/Quantity.h"

namespace stretto::ui {
namespace {

constexpr int monitorLineHeight = 18;
constexpr int monitorListTop = theme::controlHeight + theme::gap + monitorLineHeight + theme::halfGap;

using MonitorCells = std::array<std::string, 6>;

MonitorCells monitorCellsOf(const TrafficLine& line) {
    return {clockText(line.time), line.port,    line.isIncoming ? "In" : "Out",
            line.channel,         line.meaning, line.hex};
}

void drawMonitorCells(juce::Graphics& g, const MonitorCells& cells, juce::Rectangle<int> area,
                      theme::TextStyle style, juce::Colour directionInk, juce::Colour meaningInk) {
    constexpr std::array widths{72, 200, 64, 56, 280, 1000};
    const std::array inks{theme::dimText, theme::dimText, directionInk,
                          meaningInk,     meaningInk,     theme::dimText};
    area.removeFromLeft(theme::gap);
    for (std::size_t column = 0; column < cells.size(); ++column)
        drawText(g, cells[column], area.removeFromLeft(widths[column]).withTrimmedRight(theme::gap), style,
                 inks[column]);
}

} // namespace

Monitor::Monitor(Session& session, const std::function<std::vector<std::string>()>& portNames)
    : Observer(session),
      port_(session, "Port to watch", filter_.port,
            [this, portNames] {
                Options<std::string> options{{"", "All ports"}};
                for (const std::string& name : portNames())
                    options = including(std::move(options), name, name);
                return including(std::move(options), filter_.port, filter_.port);
            }),
      pause_(
          session, "Pause the monitor", std::nullopt, "Pause", [this] { return isPaused_; },
          [this](bool on) { isPaused_ = on; }) {
    setTitle("Monitor");
    addSwitch(
        "Show what comes in", "In", [this] { return filter_.showsIncoming; },
        [this](bool on) { filter_.showsIncoming = on; });
    addSwitch(
        "Show what goes out", "Out", [this] { return filter_.showsOutgoing; },
        [this](bool on) { filter_.showsOutgoing = on; });
    for (std::size_t kind = 0; kind < trafficKindNames.size(); ++kind)
        addSwitch(
            fmt::format("Show {}", trafficKindNames[kind]), trafficKindNames[kind],
            [this, kind] { return !filter_.hiddenKinds.test(kind); },
            [this, kind](bool on) { filter_.hiddenKinds.set(kind, !on); });
    clear_.onClick = [this] { change([this] { log_.clear(); }); };
    list_.setTitle("Messages seen");
    list_.setModel(this);
    list_.setRowHeight(monitorLineHeight);
    list_.setColour(juce::ListBox::backgroundColourId, {});
    for (Component* child : std::initializer_list<Component*>{&port_, &pause_, &clear_, &list_})
        addAndMakeVisible(child);
}

void Monitor::addSwitch(std::string_view name, std::string_view label, std::function<bool()> holds,
                        std::function<void(bool)> set) {
    Switch& added = *switches_.emplace_back(
        std::make_unique<Switch>(session(), name, std::nullopt, label, std::move(holds), std::move(set)));
    added.restingColour = theme::well;
    added.litColour = theme::raised.interpolatedWith(theme::signal, 0.3f);
    addAndMakeVisible(added);
}

void Monitor::add(std::span<const PortMessage> messages) {
    if (!isPaused_ && !messages.empty())
        change([&] { log_.add(messages); });
}

void Monitor::refresh() {
    if (filter_ != log_.filter())
        change([this] { log_.setFilter(filter_); });
}

void Monitor::change(const std::function<void()>& changeLog) {
    const juce::Viewport& view = *list_.getViewport();
    const bool isFollowing = view.getViewArea().getBottom() >= (getNumRows() - 1) * monitorLineHeight;
    changeLog();
    list_.updateContent();
    if (isFollowing)
        list_.setVerticalPosition(1);
    repaint(list_.getBounds());
}

void Monitor::resized() {
    auto bar = getLocalBounds().withHeight(theme::controlHeight);
    clear_.setBounds(bar.removeFromRight(60));
    pause_.setBounds(bar.removeFromRight(64).withTrimmedRight(theme::halfGap));
    bar.removeFromLeft(72);
    port_.setBounds(bar.removeFromLeft(184).withTrimmedRight(theme::gap));
    for (const auto& each : switches_) {
        each->setBounds(bar.removeFromLeft(each->idealWidth() - theme::gap).withTrimmedRight(2));
        if (each == switches_[1])
            bar.removeFromLeft(theme::gap);
    }
    list_.setBounds(getLocalBounds().withTop(monitorListTop).withTrimmedBottom(theme::halfGap));
}

void Monitor::paint(juce::Graphics& g) {
    auto area = getLocalBounds();
    drawText(g, "Monitor", area.removeFromTop(theme::controlHeight), theme::strongBody, theme::text);
    area.removeFromTop(theme::gap);
    fillRounded(g, area, theme::well);
    drawMonitorCells(g, {"Time", "Port", "Direction", "Channel", "Message", "Bytes"},
                     area.removeFromTop(monitorLineHeight + theme::halfGap), theme::strongCaption,
                     theme::dimText, theme::dimText);
    if (log_.shown().empty())
        drawText(g,
                 log_.isEmpty() ? "Play the song to a port, or play a keyboard, and its messages appear here."
                                : "The filters above hide every message.",
                 area, theme::body, theme::dimText, juce::Justification::centred);
}

void Monitor::paintListBoxItem(int row, juce::Graphics& g, int width, int height, bool isSelected) {
    if (row >= getNumRows())
        return;
    if (isSelected)
        g.fillAll(theme::raised);
    const TrafficLine& line = *log_.shown()[row];
    drawMonitorCells(g, monitorCellsOf(line), {width, height}, theme::caption,
                     line.isIncoming ? theme::signal : theme::accent, theme::text);
}

juce::String Monitor::getNameForRow(int row) {
    if (row >= getNumRows())
        return {};
    const TrafficLine& line = *log_.shown()[row];
    return toJuce(
        fmt::format("{} {}\n{}\n{}", line.isIncoming ? "From" : "To", line.port, line.meaning, line.hex));
}

} // namespace stretto::ui
