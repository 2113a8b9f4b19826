#pragma once

#include "Core/Timeline.h"
#include "Core/WindowEdges.h"
#include "Midi/SequenceIndex.h"

namespace stretto {

/// Where and how a sequence is played to one synth. Its beat `b` sounds at `origin + b / speed`.
struct Placement {
    std::shared_ptr<const SequenceIndex> index{};
    Beats origin{};
    double speed = 1;
    /// In the sequence's beats.
    Interval<Beats> window{};
    /// In the project's beats. What would sound sooner waits until then.
    Beats earliest{-std::numeric_limits<double>::infinity()};
    int semitones = 0;
    /// Whose notes and key pressure are played.
    ChannelSet noteChannels{};
    /// Whose other messages are played. Sysex always is.
    ChannelSet eventChannels{};
    /// Whether it only puts the synth back in order, between what ends and what begins.
    bool isTidying = false;

    bool operator==(const Placement&) const = default;
};

/// A note or an event in the project's beats.
struct PlacedNote {
    const Note& note;
    Interval<Beats> span;
};

struct PlacedEvent {
    const MidiView& message;
    Beats beat;
    /// Where it would be with no window, which orders the events that a window gathers at its start.
    Beats written;
};

/// The notes and events that a placement plays, each in order, without a copy of any. What began before
/// the window and still holds at its start is played there, so a trimmed clip keeps its sound. A
/// pedal that is still down at its end is lifted. All but the constructor is safe on the audio thread.
class Part {
public:
    explicit Part(Placement placement);

    const Placement& placement() const noexcept { return placement_; }
    Beats end() const noexcept { return place(placement_.window.end); }

    std::size_t noteCount() const noexcept { return notes_.size(); }
    std::size_t eventCount() const noexcept { return events_.size() + lifts_.size(); }
    PlacedNote note(std::size_t number) const noexcept { return noteAt(notes_[number]); }
    PlacedEvent event(std::size_t number) const noexcept;
    /// The most that forEachEventInForce() can visit.
    std::size_t mostEventsInForce() const noexcept {
        return placement_.index->mostEventsInForce() + lifts_.size();
    }
    /// Whether the note began before the window.
    bool isCarriedIn(std::size_t noteNumber) const noexcept { return noteNumber < notes_.carried.size(); }

    /// How many lie before the playhead.
    std::size_t notesPassed(const Playhead& playhead) const noexcept;
    std::size_t eventsPassed(const Playhead& playhead) const noexcept;

    bool plays(const Note& note) const noexcept { return placement_.noteChannels[note.channel]; }
    bool plays(const MidiView& message) const noexcept;

    /// Visits each PlacedNote that began before the playhead and ends after it.
    template <typename Visit>
    void forEachHeldNote(const Playhead& playhead, Visit&& visit) const {
        const Beats now = (playhead.timeline.beatAt(playhead.frame) - placement_.origin) * placement_.speed;
        placement_.index->forEachNoteReaching(
            now, notes_.indexAfter(notesPassed(playhead)), [&](std::size_t index) {
                const PlacedNote placed = noteAt(index);
                if (plays(placed.note) && playhead.timeline.frameAt(placed.span.end) > playhead.frame)
                    visit(placed);
            });
    }

    /// Visits each PlacedEvent before the playhead that no later one has replaced.
    template <typename Visit>
    void forEachEventInForce(const Playhead& playhead, Visit&& visit) const {
        const std::size_t passed = eventsPassed(playhead);
        placement_.index->forEachEventInForce(
            events_.indexAfter(std::min(passed, events_.size())), [&](std::size_t index) {
                if (const PlacedEvent placed = eventAt(index); plays(placed.message))
                    visit(placed);
            });
        for (std::size_t number = events_.size(); number < passed; ++number)
            visit(event(number));
    }

private:
    /// Indices into the sequence: those carried in from before the window, then those inside it.
    struct Selection {
        std::vector<std::size_t> carried;
        std::size_t first = 0;
        std::size_t last = 0;

        std::size_t size() const { return carried.size() + last - first; }
        std::size_t operator[](std::size_t number) const {
            return number < carried.size() ? carried[number] : first + number - carried.size();
        }
        std::size_t indexAfter(std::size_t count) const { return count == 0 ? 0 : (*this)[count - 1] + 1; }
    };

    void selectNotes();
    void selectEvents();
    void findPedalsLeftDown();
    Beats place(Beats beat) const noexcept;
    PlacedNote noteAt(std::size_t index) const noexcept;
    PlacedEvent eventAt(std::size_t index) const noexcept;

    Placement placement_;
    WindowEdges edges_;
    Selection notes_;
    Selection events_;
    /// They follow the events.
    std::vector<MidiView> lifts_;
};

} // namespace stretto
