#pragma once

#include "Engine/Control.h"
#include "Midi/MidiPlayer.h"
#include "Midi/PortSender.h"

namespace stretto {

/// What an instrument keeps from plan to plan.
struct InstrumentState {
    explicit InstrumentState(std::unique_ptr<Processor> made)
        : processor(std::move(made)), outputs(processor->outputCount()) {}

    std::unique_ptr<Processor> processor;
    std::vector<AudioBuffer> outputs;
};

/// A score and the synth that it is played to: an instrument of ours, or one behind a port. Its calls are
/// for the audio thread.
struct SynthNode {
    /// The same player in two plans means the same synth.
    MidiPlayer* player = nullptr;
    Score* score = nullptr;

    /// One of these two.
    InstrumentState* instrument = nullptr;
    PortSender* port = nullptr;
    std::vector<Control*> parameters{};
    /// The instrument's outputs that lead to a track. No time is spent on the rest.
    std::vector<std::size_t> heardOutputs{};

    /// Plays the block, and has an instrument fill its outputs.
    void render(const BlockContext& block) const noexcept;

    // These act between blocks, and take one of no frames. See MidiPlayer.
    void start(const BlockContext& now, Chase portChase) const noexcept;
    void follow(const BlockContext& now, const Playhead& before) const noexcept;
    void release(const BlockContext& now) const noexcept;
    void panic(const BlockContext& now) const noexcept;
};

} // namespace stretto
