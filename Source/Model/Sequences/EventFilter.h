#pragma once

#include "Model/Sequences/EventText.h"

namespace stretto {

enum class EventClass { note, controller, program, pitchBend, pressure, system, lyric, meta };
inline constexpr std::size_t eventClassCount = 8;

/// Which of a sequence's items are listed.
struct EventFilter {
    using Classes = std::bitset<eventClassCount>;

    /// By EventClass.
    Classes classes = ~Classes();
    /// With one, items that have no channel are left out too.
    std::optional<int> channel{};
    /// Looked for in an item's EventText, in either case.
    std::string text{};

    bool operator==(const EventFilter&) const = default;
};

/// The items of all four lists that pass the filter, in order of time.
std::vector<ItemRef> listItems(const MidiSequence& sequence, const EventFilter& filter, ChannelSet drums);

} // namespace stretto
