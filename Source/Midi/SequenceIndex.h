#pragma once

#include "Core/MidiSequence.h"
#include "Core/Shared.h"
#include "Midi/SynthState.h"

namespace stretto {

/// For items in order that each last until some later point: finds those still in force, without a look
/// at every one.
template <typename Point>
class Lifetimes {
public:
    /// Here and below, `endOf` takes an item's index.
    template <typename EndOf>
    void index(std::size_t count, const EndOf& endOf) {
        for (std::size_t item = 0; item < count; ++item) {
            if (item % groupSize == 0)
                latestInGroup_.push_back(endOf(item));
            latestInGroup_.back() = std::max(latestInGroup_.back(), endOf(item));
        }
    }

    /// Visits the index of each of the first `count` items that ends at `point` or later.
    template <typename EndOf, typename Visit>
    void forEachReaching(Point point, std::size_t count, const EndOf& endOf, Visit&& visit) const {
        for (std::size_t first = 0; first < count; first += groupSize)
            if (latestInGroup_[first / groupSize] >= point)
                for (std::size_t item = first; item < std::min(count, first + groupSize); ++item)
                    if (endOf(item) >= point)
                        visit(item);
    }

private:
    static constexpr std::size_t groupSize = 128;

    std::vector<Point> latestInGroup_;
};

/// A sequence, prepared so that the audio thread can start anywhere in it. Every placement of the
/// sequence shares one.
class SequenceIndex {
    auto endOfNote() const noexcept {
        return [this](std::size_t note) { return sequence_->notes[note].end(); };
    }
    auto endOfEvent() const noexcept {
        return [this](std::size_t event) { return replacedBy_[event]; };
    }

public:
    explicit SequenceIndex(const Shared<MidiSequence>& sequence);

    const MidiSequence& sequence() const noexcept { return *sequence_; }
    Beats end() const noexcept { return end_; }
    ChannelSet noteChannels() const noexcept { return noteChannels_; }

    /// Visits the index of each of the first `count` notes that has not ended before `beat`.
    template <typename Visit>
    void forEachNoteReaching(Beats beat, std::size_t count, Visit&& visit) const {
        noteLifetimes_.forEachReaching(beat, count, endOfNote(), visit);
    }

    /// Visits the index of each of the first `count` events that a later one of them has not replaced.
    template <typename Visit>
    void forEachEventInForce(std::size_t count, Visit&& visit) const {
        eventLifetimes_.forEachReaching(count, count, endOfEvent(), visit);
    }

    /// The most that forEachEventInForce() can visit.
    std::size_t mostEventsInForce() const noexcept { return mostEventsInForce_; }

private:
    void indexEvents();

    Shared<MidiSequence> sequence_;
    Beats end_;
    ChannelSet noteChannels_;
    Lifetimes<Beats> noteLifetimes_;
    /// An event lasts until the index of the one that replaces it.
    std::vector<std::size_t> replacedBy_;
    Lifetimes<std::size_t> eventLifetimes_;
    std::size_t mostEventsInForce_ = 0;
};

} // namespace stretto
