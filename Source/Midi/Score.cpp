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
        mostEventsInForce += part.mostEventsInForce();
    }
    mutedChannels_ = written & ~played;
    cursors_.reserve(2 * parts_.size());
    past_.reserve(mostEventsInForce);
    history_.reserve(mostEventsInForce);
}

bool Score::isMadeOf(const std::vector<Placement>& placements) const {
    return std::ranges::equal(parts_, placements, {}, &Part::placement);
}

void Score::locate(const Playhead& playhead, const Timeline& timeline) noexcept {
    cursors_.clear();
    for (const Part& part : parts_) {
        queueEvent(part, part.eventsPassed(playhead), timeline);
        queueNote(part, part.notesPassed(playhead), timeline);
    }
}

Score::Cursor Score::takeNext(const Timeline& timeline) noexcept {
    std::ranges::pop_heap(cursors_, std::greater{});
    const Cursor next = cursors_.back();
    cursors_.pop_back();
    if (next.kind == Cursor::Kind::note)
        queueNote(*next.part, next.number + 1, timeline);
    else
        queueEvent(*next.part, next.number + 1, timeline);
    return next;
}

Score::Cursor Score::cursorAt(const Part& part, const PlacedEvent& event, const Timeline& timeline) noexcept {
    Cursor cursor{timeline.frameAt(event.beat), Cursor::Kind::event, event.written, &part};
    if (part.placement().isTidying)
        cursor.kind = Cursor::Kind::tidyingEvent;
    else if (!part.placement().window.empty() && cursor.frame == timeline.frameAt(part.end()))
        cursor.kind = Cursor::Kind::closingEvent;
    return cursor;
}

void Score::queueEvent(const Part& part, std::size_t number, const Timeline& timeline) noexcept {
    if (number < part.eventCount()) {
        Cursor cursor = cursorAt(part, part.event(number), timeline);
        cursor.number = number;
        queue(cursor);
    }
}

void Score::queueNote(const Part& part, std::size_t number, const Timeline& timeline) noexcept {
    if (number < part.noteCount()) {
        const Beats start = part.note(number).span.start;
        queue({timeline.frameAt(start), Cursor::Kind::note, start, &part, number});
    }
}

void Score::queue(const Cursor& cursor) noexcept {
    cursors_.push_back(cursor);
    std::ranges::push_heap(cursors_, std::greater{});
}

std::span<const MidiView> Score::history(const Playhead& playhead) noexcept {
    past_.clear();
    for (const Part& part : parts_)
        part.forEachEventInForce(playhead, [&](const PlacedEvent& event) {
            past_.push_back({cursorAt(part, event, playhead.timeline), past_.size(), &event.message});
        });
    std::ranges::sort(past_, std::less{});
    history_.clear();
    for (const PastEvent& event : past_)
        history_.push_back(*event.message);
    return history_;
}

} // namespace stretto
