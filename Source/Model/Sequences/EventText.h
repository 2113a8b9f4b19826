#pragma once

#include "Core/DrumChannels.h"
#include "Model/Sequences/SequenceEdit.h"
#include "Model/Sequences/TickClock.h"

// A sequence's items in words and numbers, as an event list shows them and as they are typed.

namespace stretto {

/// One item of a sequence.
struct ItemRef {
    /// In the order in which one instant is listed.
    enum class List : std::uint8_t { metaEvents, lyrics, events, notes };

    List list = List::notes;
    std::uint32_t index = 0;

    bool operator==(const ItemRef&) const = default;
};

Beats beatOfItem(const MidiSequence& sequence, ItemRef item);
/// The member of a selection that holds items of this list.
ItemIndices SequenceSelection::* selectionListOf(ItemRef::List list);

/// A part that an item does not have is empty.
struct EventText {
    std::string_view type{};
    /// From 1.
    std::string channel{};
    /// A key, the number of a controller or a program, bytes in hex, or text.
    std::string data{};
    /// What that stands for, such as "Closed Hi-Hat", "Volume" or "GS Reset".
    std::string meaning{};
    /// A velocity, or a control's value.
    std::string value{};
};

EventText messageText(const MidiView& message, ChannelSet drums);
EventText eventText(const MidiSequence& sequence, ItemRef item, ChannelSet drums);

/// What stands for a line break in the one line of a text.
inline constexpr std::string_view lineBreakMark = "↵";

enum class EventField { position, channel, data, value, length };

/// Sets a field from what was typed. A key, a drum, a controller or a program may be given by its name.
/// Throws an Error that says what was expected.
SequenceEdit withFieldTyped(const MidiSequence& sequence, ItemRef item, EventField field,
                            std::string_view text, const TickClock& clock);

} // namespace stretto
