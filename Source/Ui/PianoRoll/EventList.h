#pragma once

#include "Ui/Controls/Buttons.h"
#include "Ui/PianoRoll/EventTable.h"

namespace stretto::ui {

/// All that the clip holds, as rows under a filter and a line about the MIDI file that it came from.
class EventList : public juce::Component {
public:
    explicit EventList(RollView& view);

    void update();
    /// Like "Format 1 · 480 ticks per quarter · 17 tracks · 5,120 notes · 312 other events".
    std::string sourceText() const;

private:
    void resized() override;
    void paint(juce::Graphics& g) override;

    /// The nearest metatrack around the clip that was made from a MIDI file, or null.
    const ShownTrack* source() const;
    int ticksPerQuarter() const;
    void setFilter(const EventFilter& filter);
    juce::PopupMenu typeMenu();
    juce::PopupMenu channelMenu();

    RollView& view_;
    EventFilter filter_;
    Chooser types_;
    Chooser channels_;
    juce::TextEditor search_;
    EventTable table_;
};

} // namespace stretto::ui
