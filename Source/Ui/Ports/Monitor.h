#pragma once

#include "Ui/Dialogs/Options.h"
#include "Ui/Ports/TrafficLog.h"

namespace stretto::ui {

/// Lists the messages that pass the ports. It follows the newest, unless it has been scrolled back.
class Monitor : public juce::Component, private Observer, private juce::ListBoxModel {
public:
    /// `portNames` gives those that it can be narrowed to.
    Monitor(Session& session, const std::function<std::vector<std::string>()>& portNames);

    /// While it is paused, they are let go by.
    void add(std::span<const PortMessage> messages);

private:
    void addSwitch(std::string_view name, std::string_view label, std::function<bool()> holds,
                   std::function<void(bool)> set);
    void change(const std::function<void()>& changeLog);

    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    int getNumRows() override { return static_cast<int>(log_.shown().size()); }
    void paintListBoxItem(int row, juce::Graphics& g, int width, int height, bool isSelected) override;
    juce::String getNameForRow(int row) override;
    juce::String getTooltipForRow(int row) override { return getNameForRow(row); }

    TrafficLog log_;
    /// What the controls have set, which the log takes on at the next refresh.
    TrafficFilter filter_;
    bool isPaused_ = false;
    OptionChooser<std::string> port_;
    std::vector<std::unique_ptr<Switch>> switches_;
    Switch pause_;
    Button clear_{"Clear the monitor", std::nullopt, "Clear"};
    juce::ListBox list_;
};

} // namespace stretto::ui
