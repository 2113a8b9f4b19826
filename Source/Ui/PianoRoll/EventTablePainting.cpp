#include "Core/TextDecoding.h"
#include "Ui/Controls/Quantity.h"
#include "Ui/Look/Drawing.h"
#include "Ui/PianoRoll/EventTable.h"

namespace stretto::ui {
namespace {

/// The columns of one row.
struct EventColumns {
    juce::Rectangle<int> position, time, type, channel, length, value, data;

    explicit EventColumns(juce::Rectangle<int> row)
        : position(row.removeFromLeft(72)),
          time(row.removeFromLeft(64)),
          type(row.removeFromLeft(80)),
          channel(row.removeFromLeft(28)),
          length(row.removeFromRight(52)),
          value(row.removeFromRight(48)),
          data(row) {}
};

void drawEventCell(juce::Graphics& g, std::string_view text, juce::Rectangle<int> cell, juce::Colour colour,
                   juce::Justification justification = juce::Justification::centredLeft) {
    // Shaping all of a long sysex would take longer than the whole window.
    constexpr int mostShown = 96;
    drawText(g, toJuce(utf8Prefix(text, std::size_t{4} * mostShown)).substring(0, mostShown).toStdString(),
             cell.reduced(theme::halfGap, 0), theme::caption, colour, justification);
}

} // namespace

juce::Rectangle<int> EventTable::rowBox(std::size_t row) const {
    const auto place = static_cast<int>(row - topRow()) + 1;
    return {theme::halfGap, place * theme::eventRowHeight, getWidth() - theme::halfGap - theme::scrollBarSize,
            theme::eventRowHeight};
}

juce::Rectangle<int> EventTable::boxOf(std::size_t row, EventField field) const {
    const EventColumns columns(rowBox(row));
    const bool isWide = textOf(row, EventField::value).empty();
    const std::array boxes{columns.position, columns.channel,
                           isWide ? columns.data.getUnion(columns.length) : columns.data, columns.value,
                           columns.length};
    return boxes[static_cast<std::size_t>(field)];
}

std::string EventTable::textOf(std::size_t row, EventField field) const {
    const ItemRef item = rows_[row];
    if (field == EventField::position)
        return clock().position(beatOfItem(*sequence_, item));
    if (field == EventField::length)
        return item.list == ItemRef::List::notes ? clock().length(sequence_->notes[item.index].length) : "";
    const EventText text = eventText(*sequence_, item, drums_);
    if (field == EventField::channel)
        return text.channel;
    return field == EventField::data ? text.data : text.value;
}

void EventTable::paintRow(juce::Graphics& g, std::size_t row) const {
    const ItemRef item = rows_[row];
    const Beats beat = beatOfItem(*sequence_, item);
    const auto box = rowBox(row);
    const bool isChosen = sequence_.get() == view_.clip.sequence().get() && isSelected(row);
    if (isChosen || row % 2 == 1)
        fillBox(g, box.withX(0).withWidth(getWidth()), isChosen ? theme::outline : theme::beatLine);
    if (item.list == ItemRef::List::notes)
        fillBox(g, box.withX(0).withWidth(2).reduced(0, 2), view_.colour());

    const EventText text = eventText(*sequence_, item, drums_);
    const bool isHeard = view_.clip.window().contains(beat + Beats{1e-9});
    const juce::Colour ink = isHeard || isChosen ? theme::text : theme::dimText;
    const juce::Colour faint = isChosen ? theme::text : theme::dimText;
    const Seconds time = view_.session.project().tempo->secondsAt(view_.clip.toProject().toOuter(beat));
    std::string data = text.data;
    if (!text.meaning.empty())
        data = text.channel.empty() ? text.meaning + ":  " + data : data + "  " + text.meaning;

    const EventColumns columns(box);
    drawEventCell(g, textOf(row, EventField::position), columns.position, ink,
                  juce::Justification::centredRight);
    drawEventCell(g, clockText(time), columns.time, faint, juce::Justification::centredRight);
    drawEventCell(g, text.type, columns.type.withTrimmedLeft(theme::halfGap), faint);
    drawEventCell(g, text.channel, columns.channel, faint);
    drawEventCell(g, data, text.value.empty() ? columns.data.getUnion(columns.length) : columns.data, ink);
    drawEventCell(g, text.value, columns.value, ink, juce::Justification::centredRight);
    drawEventCell(g, textOf(row, EventField::length), columns.length, faint,
                  juce::Justification::centredRight);
}

void EventTable::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    const auto head = rowBox(topRow()).withY(0);
    const EventColumns columns(head);
    fillBox(g, head.withX(0).withWidth(getWidth()), theme::raised);
    for (const auto& [name, cell] : {std::pair("Position", columns.position), std::pair("Time", columns.time),
                                     std::pair("Value", columns.value), std::pair("Length", columns.length)})
        drawEventCell(g, name, cell, theme::dimText, juce::Justification::centredRight);
    for (const auto& [name, cell] : {std::pair("Type", columns.type.withTrimmedLeft(theme::halfGap)),
                                     std::pair("Ch", columns.channel), std::pair("Data", columns.data)})
        drawEventCell(g, name, cell, theme::dimText);

    for (std::size_t row = topRow(); row < rows_.size() && rowBox(row).getY() < getHeight(); ++row)
        paintRow(g, row);
    if (rows_.empty())
        drawText(g, filter_ == EventFilter() ? "There are no events yet" : "No event passes the filter",
                 getLocalBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
