#pragma once

#include "Model/Sequences/EventFilter.h"
#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// The rows of the event list. Only those in sight are ever put into words. Its selection is the piano
/// roll's, and a double-click or Return types over a value.
class EventTable : public juce::Component,
                   public juce::SettableTooltipClient,
                   private juce::ScrollBar::Listener {
public:
    explicit EventTable(RollView& view);

    /// Follows the clip, its selection and the filter.
    void update(const EventFilter& filter, int ticksPerQuarter);

    std::size_t rowCount() const { return rows_.size(); }
    /// Empty for a field that the row does not have.
    std::string textOf(std::size_t row, EventField field) const;
    juce::Rectangle<int> boxOf(std::size_t row, EventField field) const;

    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseDoubleClick(const juce::MouseEvent& event) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;
    bool keyPressed(const juce::KeyPress& key) override;

private:
    /// In EventTablePainting.cpp.
    void paint(juce::Graphics& g) override;
    void paintRow(juce::Graphics& g, std::size_t row) const;
    juce::Rectangle<int> rowBox(std::size_t row) const;

    void resized() override;
    void scrollBarMoved(juce::ScrollBar*, double) override;

    TickClock clock() const {
        return {view_.session.project().meter, view_.clip.toProject(), ticksPerQuarter_};
    }
    std::size_t topRow() const { return static_cast<std::size_t>(bar_.getCurrentRangeStart()); }
    std::ptrdiff_t rowsInSight() const;
    /// It may be before the first or past the last.
    std::ptrdiff_t rowAt(int y) const;
    bool isSelected(std::size_t row) const;
    void reveal(std::size_t row);
    void revealSelection();
    /// Selects the nearest row, or all from the anchor to it.
    void moveCursor(std::ptrdiff_t row, bool extends);
    void selectRows(std::size_t first, std::size_t last);
    void toggle(std::size_t row);
    void select(SequenceSelection selection);

    void startTyping(std::size_t row, EventField field);
    void stopTyping(bool keeps);

    RollView& view_;
    /// What `rows_` was made from.
    Shared<MidiSequence> sequence_;
    EventFilter filter_;
    ChannelSet drums_;
    std::vector<ItemRef> rows_;
    int ticksPerQuarter_ = TickClock().ticksPerQuarter;

    std::size_t cursor_ = 0;
    std::size_t anchor_ = 0;
    int selectionSeen_ = 0;
    juce::ScrollBar bar_{true};
    juce::TextEditor field_;
    std::optional<std::pair<std::size_t, EventField>> typedAt_;
};

} // namespace stretto::ui
