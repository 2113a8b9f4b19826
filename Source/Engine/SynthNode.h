#pragma once

#include "Engine/ProcessorControls.h"
#include "Midi/Inbox.h"
#include "Midi/OpenPorts.h"

namespace stretto {

/// What an instrument keeps from plan to plan.
struct InstrumentState {
    explicit InstrumentState(std::shared_ptr<Processor> made)
        : processor(std::move(made)), outputs(processor->outputCount()) {}

    std::shared_ptr<Processor> processor;
    std::vector<SignalBuffer> outputs;
};

/// A score and the synth that it is played to: an instrument of ours, or one behind a port. Its calls are
/// for the audio thread.
struct SynthNode {
    /// The most clocks and time codes in one block.
    static constexpr std::size_t mostSyncMessages = 128;

    /// The same player in two plans means the same synth.
    MidiPlayer* player = nullptr;
    Score* score = nullptr;
    Inbox* inbox = nullptr;

    /// One of these two.
    InstrumentState* instrument = nullptr;
    OpenOutput* port = nullptr;

    ProcessorControls controls{};
    /// The instrument's outputs that lead to a track. No time is spent on the rest.
    std::vector<std::size_t> heardOutputs{};

    PortOptions portOptions{};
    /// Whether this song has sent the port its reset.
    bool* hasBeenReset = nullptr;

    /// Plays the block, and has an instrument fill its outputs.
    void render(const BlockContext& block) const noexcept;

    // These act between blocks, and take one of no frames. See MidiPlayer.
    void start(const BlockContext& now, Chase portChase) const noexcept;
    void follow(const BlockContext& now, const Playhead& before) const noexcept;
    /// Releases its notes, and stops its clock.
    void stop(const BlockContext& now) const noexcept;
    /// Tells what follows the port's clock or time code where a stopped playhead has gone.
    void locate(const BlockContext& now) const noexcept;
    void panic(const BlockContext& now) const noexcept;
    void chaseSounds(const BlockContext& now, Frames position) const noexcept;
    /// Past the player.
    void send(const BlockContext& now, const MidiView& message) const noexcept;

    /// How long the synth will be busy with what it has been sent.
    Frames busyFor(const BlockContext& now) const noexcept;

private:
    void keepInSync(const BlockContext& block) const noexcept;
    void resetIf(bool isDue, MidiSink& sink) const noexcept;
};

} // namespace stretto
