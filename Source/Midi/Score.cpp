#include "Midi/Score.h"

#include <functional>

namespace stretto {

Score::Score(const std::vector<Placement>& placements) : parts_(placements.begin(), placements.end()) {
    ChannelSet written;
    ChannelSet played;
    std::size_t mostEventsInForce = 0;
    for (const Part& part : parts_) {
        const Placement& placement = part.placement();
        written |= placement.index->noteChannels();
        played |= placement.index->noteChannels() & placement.noteChannels;
        end_ = std::max(end_, part.end());
        mostEventsInForce += placement.index->mostEventsInForce();
    }
    mutedChannels_ = written & ~played;
    cursors_.reserve(2 * parts_.size() + 1);
    past_.reserve(mostEventsInForce);
    history_.reserve(mostEventsInForce);
}

bool Score::isMadeOf(const std::vector<Placement>& placements) const {
    return std::ranges::equal(parts_, placements, {}, &Part::placement);
}

void Score::locate(const Playhead& playhead, const Timeline& timeline) noexcept {
    cursors_.clear();
    for (const Part& part : parts_) {
        queue({.kind = Cursor::Kind::event, .part = &part, .number = part.eventsPassed(playhead)}, timeline);
        queue({.kind = Cursor::Kind::note, .part = &part, .number = part.notesPassed(playhead)}, timeline);
    }
    if (!playhead.hasPassed(end_))
        queue({.kind = Cursor::Kind::ending, .beat = end_}, timeline);
}

Score::Cursor Score::takeNext(const Timeline& timeline) noexcept {
    std::ranges::pop_heap(cursors_, std::greater{});
    const Cursor next = cursors_.back();
    cursors_.pop_back();
    if (next.part)
        queue({.kind = next.kind, .part = next.part, .number = next.number + 1}, timeline);
    return next;
}

void Score::queue(Cursor cursor, const Timeline& timeline) noexcept {
    if (const Part* part = cursor.part) {
        const bool isNote = cursor.kind == Cursor::Kind::note;
        if (cursor.number == (isNote ? part->noteCount() : part->eventCount()))
            return;
        cursor.beat = isNote ? part->note(cursor.number).span.start : part->event(cursor.number).beat;
    }
    cursor.frame = timeline.frameAt(cursor.beat);
    cursors_.push_back(cursor);
    std::ranges::push_heap(cursors_, std::greater{});
}

std::span<const MidiView> Score::history(const Playhead& playhead) noexcept {
    past_.clear();
    for (const Part& part : parts_)
        part.forEachEventInForce(playhead, [this](const PlacedEvent& event) {
            past_.push_back({event.beat, past_.size(), &event.message});
        });
    std::sort(past_.begin(), past_.end());
    history_.clear();
    for (const PastEvent& event : past_)
        history_.push_back(*event.message);
    return history_;
}

} // namespace stretto
