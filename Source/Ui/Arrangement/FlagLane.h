#pragma once

#include "Ui/Arrangement/Flags.h"

namespace stretto::ui {

/// A strip above the ruler, of markers or of changes of tempo and meter.
class FlagLane : public juce::Component, public juce::SettableTooltipClient {
public:
    enum class Subject { markers, time };

    FlagLane(Timeline& timeline, Subject subject);

    /// For a right-click.
    juce::PopupMenu menuAt(int x);

    void mouseMove(const juce::MouseEvent& event) override;
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;

private:
    struct ShownFlag {
        Flag flag{};
        juce::Range<int> columns{};
        /// Empty where there is no room.
        std::string text{};
    };

    void paint(juce::Graphics& g) override;
    /// From left to right, with no more than one of a kind to a pixel.
    std::vector<ShownFlag> shownFlags() const;
    std::optional<Flag> flagAt(int x) const;

    Timeline& timeline_;
    Subject subject_;
};

} // namespace stretto::ui
