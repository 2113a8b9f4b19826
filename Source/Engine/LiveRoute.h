#pragma once

#include "Engine/SynthNode.h"

namespace stretto {

/// How messages that are played live reach one MIDI track's synth. They pass its MidiPlayer by, so stopping
/// and seeking spare them. Its calls are for the audio thread.
struct LiveRoute {
    std::string trackId{};
    /// What it has sounding. The same one in two plans means the same route.
    HeldKeys* held = nullptr;
    /// By channel, and null for those that the track does not play on. There is at least one.
    std::array<const SynthNode*, midiChannels> synths{};
    int semitones = 0;
    /// Of its first note. A playhead that is stopped before that gives it the sound that it has there.
    Frames entry{};
    /// None unless the track is armed.
    std::vector<const OpenInput*> inputs{};

    /// A message on a channel that the track does not play on is moved to the first that it does.
    MidiView onOwnChannel(const MidiView& message) const noexcept;

    // These act between blocks, and take one of no frames.
    /// Has it sound at a frame of the next block. Its bytes must last until then.
    void schedule(const BlockContext& now, int frame, const MidiView& message) const noexcept;
    void play(const BlockContext& now, const MidiView& message) const noexcept;
    void release(const BlockContext& now) const noexcept;

private:
    /// Makes the synth ready for it. Returns it as the synth is to get it, if at all.
    std::optional<MidiView> prepare(const BlockContext& now, const MidiView& message) const noexcept;
    const SynthNode& synthFor(const MidiView& message) const noexcept;
    int firstChannel() const noexcept;
};

} // namespace stretto
