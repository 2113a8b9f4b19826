#include "Formats/MidiFile/NotePairer.h"

#include <utility>

namespace stretto {

void NotePairer::strike(const MidiFileEvent& noteOn, std::vector<Note>& notes) {
    if (spare_ == none) {
        spare_ = static_cast<std::uint32_t>(held_.size());
        held_.emplace_back();
    }
    const std::uint32_t link = std::exchange(spare_, held_[spare_].next);
    held_[link] = {&notes, noteOn.tick, static_cast<std::uint32_t>(notes.size())};
    notes.push_back({.start = division_.beats(noteOn.tick),
                     .pitch = noteOn.data1,
                     .velocity = noteOn.data2,
                     .channel = static_cast<std::uint8_t>(noteOn.channel())});

    Queue& queue = queues_[noteOn.channel()][noteOn.data1];
    (queue.oldest == none ? queue.oldest : held_[queue.newest].next) = link;
    queue.newest = link;
}

void NotePairer::release(const MidiFileEvent& noteOff) {
    Queue& queue = queues_[noteOff.channel()][noteOff.data1];
    if (queue.oldest == none)
        return;
    const std::uint32_t link = std::exchange(queue.oldest, held_[queue.oldest].next);
    const Held held = std::exchange(held_[link], {.next = spare_});
    spare_ = link;

    Note& note = (*held.notes)[held.note];
    note.length = division_.beats(noteOff.tick - held.start);
    if (noteOff.kind() == MidiKind::noteOff)
        note.releaseVelocity = noteOff.data2;
}

void NotePairer::releaseAll(Tick tick) {
    for (const Held& held : held_) {
        if (!held.notes)
            continue;
        Note& note = (*held.notes)[held.note];
        note.length = division_.beats(tick - held.start);
        queues_[note.channel][note.pitch] = {};
    }
    held_.clear();
    spare_ = none;
}

} // namespace stretto
