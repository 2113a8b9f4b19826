#pragma once

#include "Midi/Score.h"

namespace stretto {

/// Plays scores to one synth, and remembers what that synth is doing. A note's end comes from that memory
/// and not from the score, so no edit, seek or stop can leave it hanging.
///
/// All but the constructor is for the audio thread.
class MidiPlayer {
public:
    /// Past this many, the note nearest its end makes room.
    static constexpr std::size_t maxSoundingNotes = 1024;

    MidiPlayer();

    /// Starts somewhere new: releases what was sounding, chases the state there, and sends
    /// the events that lie just there. The notes that are held there wait for play(), so that a slow synth
    /// can be given time for all that.
    void start(Score& score, const Playhead& playhead, Chase chase, MidiSink& sink) noexcept;

    /// Carries on after an edit, with a new score or timeline. `playhead` is on the old timeline. Notes
    /// that the new score also holds are not struck again.
    void follow(Score& score, const Playhead& playhead, const Timeline& timeline, MidiSink& sink) noexcept;

    /// While stopped: gives the synth the sounds that the score has there, with the pedals up.
    void chaseSounds(Score& score, const Playhead& playhead, MidiSink& sink) noexcept;

    /// Plays the block that follows the last one, or the last start() or follow().
    void play(Score& score, const Timeline& timeline, Interval<Frames> block, MidiSink& sink) noexcept;

    /// Sends a note-off for each sounding note, and lifts each pedal that is down.
    void release(MidiSink& sink) noexcept;

    /// Releases every key and pedal of every channel, whatever it remembers.
    void panic(MidiSink& sink) noexcept;

    /// Resets the synth, which ends its notes.
    void sendReset(SynthMode mode, MidiSink& sink) noexcept;

    /// Whether the synth has been told things behind its back, since it was last told everything.
    bool hasHadInterference() const noexcept { return hasHadInterference_; }
    void noteInterference() noexcept { hasHadInterference_ = true; }

    bool isDrums(int channel) const noexcept { return state_.isDrums(channel); }

private:
    struct SoundingNote {
        Frames end;
        /// Orders the notes that end together.
        std::uint32_t serial = 0;
        std::uint8_t channel = 0;
        std::uint8_t key = 0;
        std::uint8_t velocity = 0;
        std::uint8_t releaseVelocity = 0;

        auto operator<=>(const SoundingNote&) const = default;
    };

    /// Returns whether anything came before the playhead.
    bool resume(Score& score, const Playhead& playhead, const Timeline& timeline, Chase chase,
                MidiSink& sink) noexcept;
    void findHeldNotes(const Score& score, const Playhead& playhead, const Timeline& timeline,
                       const SynthState& state) noexcept;
    void keepOnlyHeldNotes(MidiSink& sink) noexcept;

    void playNote(const Score::Cursor& cursor, const Timeline& timeline, int frame, MidiSink& sink) noexcept;
    void playEvent(const Score::Cursor& cursor, const Score& score, int frame, MidiSink& sink) noexcept;
    void strike(SoundingNote note, int frame, MidiSink& sink) noexcept;
    void releaseEarliest(int frame, MidiSink& sink) noexcept;
    void liftPedals(MidiSink& sink) noexcept;
    void send(int frame, const MidiView& message, MidiSink& sink) noexcept;

    SynthState state_;
    /// A heap, with the earliest end on top.
    std::vector<SoundingNote> sounding_;
    /// The notes that the score holds where it was resumed, and that are still to be struck.
    std::vector<SoundingNote> held_;
    std::uint32_t nextSerial_ = 0;
    /// Between start() and play(), when the events at the playhead have been sent.
    bool isAtStart_ = false;
    bool hasHadInterference_ = false;
};

} // namespace stretto
