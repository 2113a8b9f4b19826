#pragma once

#include "Midi/Part.h"

namespace stretto {

/// All that one synth is to play, read in order of time by merging its parts. It is made off the audio
/// thread with all the memory it needs, and from then on only the audio thread moves through it.
class Score {
public:
    /// The next thing to play from one part.
    struct Cursor {
        /// In the order of one instant: what ends a part goes before what begins another.
        enum class Kind { closingEvent, tidyingEvent, event, note };

        Frames frame{};
        Kind kind = Kind::event;
        Beats written{};
        const Part* part = nullptr;
        /// Of the note or the event, in the part.
        std::size_t number = 0;

        auto operator<=>(const Cursor&) const = default;
    };

    explicit Score(const std::vector<Placement>& placements);
    Score(const Score&) = delete;
    Score& operator=(const Score&) = delete;

    /// Any thread.
    bool isMadeOf(const std::vector<Placement>& placements) const;

    std::span<const Part> parts() const noexcept { return parts_; }
    /// The channels that have notes, of which none is played.
    ChannelSet mutedChannels() const noexcept { return mutedChannels_; }

    /// Goes to the first thing that `playhead` has not passed, and times what follows by `timeline`.
    void locate(const Playhead& playhead, const Timeline& timeline) noexcept;
    /// `never` when nothing is left.
    Frames nextFrame() const noexcept { return cursors_.empty() ? never : cursors_.front().frame; }
    /// Whether what is next is an event, and is due by `frame`.
    bool hasEventBy(Frames frame) const noexcept {
        return nextFrame() <= frame && !cursors_.empty() && cursors_.front().kind != Cursor::Kind::note;
    }
    Cursor takeNext(const Timeline& timeline) noexcept;

    /// In order, the events before the playhead that may still matter. Valid until the next call.
    std::span<const MidiView> history(const Playhead& playhead) noexcept;

private:
    struct PastEvent {
        Cursor place;
        std::size_t order = 0;
        const MidiView* message = nullptr;

        auto operator<=>(const PastEvent&) const = default;
    };

    static Cursor cursorAt(const Part& part, const PlacedEvent& event, const Timeline& timeline) noexcept;
    void queueNote(const Part& part, std::size_t number, const Timeline& timeline) noexcept;
    void queueEvent(const Part& part, std::size_t number, const Timeline& timeline) noexcept;
    void queue(const Cursor& cursor) noexcept;

    std::vector<Part> parts_;
    ChannelSet mutedChannels_;

    /// A heap, with the earliest on top.
    std::vector<Cursor> cursors_;
    std::vector<PastEvent> past_;
    std::vector<MidiView> history_;
};

} // namespace stretto
