#include "Midi/Part.h"

namespace stretto {
namespace {

template <typename Item>
std::size_t countBefore(const std::vector<Item>& items, Beats beat, Beats Item::* time) {
    return static_cast<std::size_t>(std::ranges::lower_bound(items, beat, {}, time) - items.begin());
}

/// How many of the numbers below `count` pass, where all that do come first.
template <typename Test>
std::size_t countLeading(std::size_t count, const Test& passes) {
    std::size_t low = 0;
    while (low < count) {
        if (const std::size_t middle = low + (count - low) / 2; passes(middle))
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

} // namespace

Part::Part(Placement placement)
    : placement_(std::move(placement)), edges_(WindowEdges::of(placement_.window, placement_.index->end())) {
    if (placement_.noteChannels.any() && edges_.inside.end > placement_.window.start)
        selectNotes();
    selectEvents();
    findPedalsLeftDown();
}

void Part::selectNotes() {
    const std::vector<Note>& notes = placement_.index->sequence().notes;
    notes_.first = countBefore(notes, edges_.inside.start, &Note::start);
    notes_.last = countBefore(notes, edges_.inside.end, &Note::start);
    placement_.index->forEachNoteReaching(placement_.window.start + edges_.tolerance, notes_.first,
                                          [this](std::size_t index) { notes_.carried.push_back(index); });
}

void Part::selectEvents() {
    const std::vector<SequenceEvent>& events = placement_.index->sequence().events;
    events_.first = countBefore(events, edges_.inside.start, &SequenceEvent::beat);
    events_.last = countBefore(events, edges_.inside.end, &SequenceEvent::beat);
    placement_.index->forEachEventInForce(events_.first,
                                          [this](std::size_t index) { events_.carried.push_back(index); });
}

void Part::findPedalsLeftDown() {
    placement_.index->forEachEventInForce(events_.last, [this](std::size_t index) {
        if (const MidiView& message = eventAt(index).message;
            isPedal(message) && message.data2() > 0 && plays(message))
            lifts_.push_back(MidiView::controller(message.channel(), message.data1(), 0));
    });
}

Beats Part::place(Beats beat) const noexcept {
    const Beats inside = std::clamp(beat, placement_.window.start, placement_.window.end);
    return std::max(placement_.earliest, placement_.origin + inside / placement_.speed);
}

PlacedNote Part::noteAt(std::size_t index) const noexcept {
    const Note& note = placement_.index->sequence().notes[index];
    return {note, {place(note.start), place(note.end())}};
}

PlacedEvent Part::eventAt(std::size_t index) const noexcept {
    const SequenceEvent& event = placement_.index->sequence().events[index];
    return {event.message.view(), place(event.beat), placement_.origin + event.beat / placement_.speed};
}

PlacedEvent Part::event(std::size_t number) const noexcept {
    return number < events_.size()
               ? eventAt(events_[number])
               : PlacedEvent{lifts_[number - events_.size()], end(),
                             placement_.origin +
                                 (placement_.window.end + edges_.tolerance) / placement_.speed};
}

std::size_t Part::notesPassed(const Playhead& playhead) const noexcept {
    return countLeading(noteCount(),
                        [&](std::size_t number) { return playhead.hasPassed(note(number).span.start); });
}

std::size_t Part::eventsPassed(const Playhead& playhead) const noexcept {
    return countLeading(eventCount(),
                        [&](std::size_t number) { return playhead.hasPassed(event(number).beat); });
}

bool Part::plays(const MidiView& message) const noexcept {
    if (message.kind() == MidiKind::system)
        return true;
    const bool followsNotes = message.kind() == MidiKind::keyPressure;
    return (followsNotes ? placement_.noteChannels : placement_.eventChannels)[message.channel()];
}

} // namespace stretto
