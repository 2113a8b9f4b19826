#pragma once

#include "Core/AudioBlock.h"
#include "Core/MidiMessage.h"

namespace stretto {

class FilterCascade;
struct PluginContext;

/// A parameter's value at each frame of a block, always within its range. The engine has already applied
/// automation and smoothed live changes, so a processor just follows it. Only a choice jumps.
struct ParameterSignal {
    /// The value throughout, when it is not moving.
    float steady = 0;
    const float* moving = nullptr;

    bool isMoving() const noexcept { return moving != nullptr; }
    float operator[](int frame) const noexcept { return moving ? moving[frame] : steady; }
};

struct ProcessBlock {
    /// One for each of the processor's outputs, all of one length: from 0 to maxBlockFrames. An effect
    /// works in place on the first. An instrument finds silent those that are listened to.
    std::span<const AudioBlock> outputs{};
    /// In the order of the processor's table.
    std::span<const ParameterSignal> parameters{};
    /// In order of time. Effects get none.
    std::span<const MidiEvent> events{};
    /// The project's tempo. A block never spans a change.
    double bpm = 120;
    /// Null for a processor of our own.
    const PluginContext* plugin = nullptr;

    const AudioBlock& audio() const noexcept { return outputs.front(); }
};

/// An effect or an instrument. It is made off the audio thread, for one sample rate, with all the memory
/// that it will need.
/// What one of ours puts out must not depend, by even a bit, on how the frames are cut into blocks, on
/// whether an unchanging parameter arrives as steady or as moving, or on the short cuts below.
/// "Audio thread" is whichever of the engine's threads has the block, one at a time.
class Processor {
public:
    Processor() = default;
    Processor(const Processor&) = delete;
    Processor& operator=(const Processor&) = delete;
    virtual ~Processor() = default;

    /// Audio thread.
    virtual void process(const ProcessBlock& block) noexcept = 0;
    /// Audio thread. Forgets every sound that it holds.
    virtual void reset() noexcept = 0;

    /// Audio thread. Whether an effect that was given silence would give silence, and be no different for
    /// it. The engine then leaves out such blocks.
    virtual bool isAtRest() const noexcept { return false; }
    /// Audio thread. If, over this block, an effect is nothing but some filters that stay as they are tuned,
    /// it may return them. The engine then runs those, beside other tracks', in the place of process(), for
    /// as long as the parameters stay the same.
    virtual FilterCascade* asSteadyFilters(const ProcessBlock& /*block*/) noexcept { return nullptr; }

    /// Any thread, as are the rest. The number of stereo outputs.
    virtual int outputCount() const noexcept { return 1; }
    /// How many frames late its output is. Only a plug-in's ever changes.
    virtual int latency() const noexcept { return 0; }
    /// The longest that it can be silent and then sound again with no more input, like a delay between
    /// echoes. A render waits this long before it decides that the tail has died.
    virtual Seconds longestGap() const noexcept { return {}; }
    /// How far it turned the level down in the last block: 0 or more.
    virtual float gainReductionDb() const noexcept { return 0; }
};

} // namespace stretto
