#include "Core/MidiSequence.h"

#include <algorithm>

namespace stretto {
namespace {

template <typename Item>
void sortBy(std::vector<Item>& items, Beats Item::* time) {
    if (!std::ranges::is_sorted(items, {}, time))
        std::ranges::stable_sort(items, {}, time);
}

template <typename Item>
Beats lastBeat(const std::vector<Item>& items) {
    return items.empty() ? Beats{0} : items.back().beat;
}

} // namespace

void MidiSequence::sort() {
    sortBy(notes, &Note::start);
    sortBy(events, &SequenceEvent::beat);
    sortBy(lyrics, &Lyric::beat);
    sortBy(metaEvents, &MetaEvent::beat);
}

Beats MidiSequence::end() const {
    Beats last = std::max({lastBeat(events), lastBeat(lyrics), lastBeat(metaEvents)});
    for (const Note& note : notes)
        last = std::max(last, note.end());
    return last;
}

} // namespace stretto
