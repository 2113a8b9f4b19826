#include "Model/Sequences/EventFilter.h"

#include "Core/Text.h"

#include <unordered_map>

namespace stretto {
namespace {

EventClass eventClassOf(const MidiView& message) {
    switch (message.kind()) {
    case MidiKind::controller:
        return EventClass::controller;
    case MidiKind::program:
        return EventClass::program;
    case MidiKind::pitchBend:
        return EventClass::pitchBend;
    case MidiKind::keyPressure:
    case MidiKind::channelPressure:
        return EventClass::pressure;
    default:
        return EventClass::system;
    }
}

class ItemSieve {
public:
    ItemSieve(const MidiSequence& sequence, const EventFilter& filter, ChannelSet drums)
        : sequence_(sequence), filter_(filter), drums_(drums), sought_(inLowerCase(filter.text)) {}

    bool passes(ItemRef item, const Note& note) {
        return lets(EventClass::note, note.channel) &&
               (sought_.empty() || matches(item, MidiView::noteOn(note.channel, note.pitch, note.velocity)));
    }

    bool passes(ItemRef item, const SequenceEvent& event) {
        const MidiView& message = event.message.view();
        if (message.kind() == MidiKind::system)
            return lets(EventClass::system) && matches(item);
        return lets(eventClassOf(message), message.channel()) && (sought_.empty() || matches(item, message));
    }

    bool passes(ItemRef item, const Lyric&) const { return lets(EventClass::lyric) && matches(item); }
    bool passes(ItemRef item, const MetaEvent&) const { return lets(EventClass::meta) && matches(item); }

private:
    bool lets(EventClass kind, std::optional<int> channel = {}) const {
        return filter_.classes[static_cast<std::size_t>(kind)] &&
               (!filter_.channel || filter_.channel == channel);
    }

    bool matches(ItemRef item) const {
        if (sought_.empty())
            return true;
        const EventText text = eventText(sequence_, item, drums_);
        return inLowerCase(fmt::format("{} {} {} {}", text.type, text.data, text.meaning, text.value))
                   .find(sought_) != std::string::npos;
    }

    /// A million notes have only a few thousand different texts, so each is made once.
    bool matches(ItemRef item, const MidiView& message) {
        const auto [verdict, isNew] =
            verdicts_.try_emplace(message.bytes().front() << 16 | message.data1() << 8 | message.data2());
        if (isNew)
            verdict->second = matches(item);
        return verdict->second;
    }

    const MidiSequence& sequence_;
    const EventFilter& filter_;
    ChannelSet drums_;
    std::string sought_;
    std::unordered_map<int, bool> verdicts_;
};

} // namespace

std::vector<ItemRef> listItems(const MidiSequence& sequence, const EventFilter& filter, ChannelSet drums) {
    ItemSieve sieve(sequence, filter, drums);
    std::vector<ItemRef> rows;
    const auto mergeIn = [&](ItemRef::List list, const auto& items) {
        const auto earlier = std::ssize(rows);
        rows.reserve(rows.size() + items.size());
        for (ItemRef item{list}; item.index < items.size(); ++item.index)
            if (sieve.passes(item, items[item.index]))
                rows.push_back(item);
        std::ranges::inplace_merge(rows, rows.begin() + earlier, {},
                                   [&](ItemRef item) { return beatOfItem(sequence, item); });
    };
    mergeIn(ItemRef::List::metaEvents, sequence.metaEvents);
    mergeIn(ItemRef::List::lyrics, sequence.lyrics);
    mergeIn(ItemRef::List::events, sequence.events);
    mergeIn(ItemRef::List::notes, sequence.notes);
    return rows;
}

} // namespace stretto
