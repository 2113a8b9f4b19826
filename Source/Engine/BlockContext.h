#pragma once

#include "Core/DeviceTime.h"
#include "Core/MeterMap.h"
#include "Core/Timeline.h"
#include "Dsp/Plugins/PluginContext.h"
#include "Engine/SignalBuffer.h"

namespace stretto {

/// Working memory that each node on one thread borrows in turn.
struct Scratch {
    using Signal = std::array<float, maxBlockFrames>;
    static constexpr std::size_t eventCapacity = 512;

    Scratch() { events.reserve(eventCapacity); }

    /// Off the audio thread: makes room for one more processor.
    void accommodate(std::size_t parameterCount, std::size_t outputCount) {
        parameterValues.resize(std::max(parameterValues.size(), parameterCount));
        parameters.resize(parameterValues.size());
        outputs.resize(std::max(outputs.size(), outputCount));
    }

    SignalBuffer audio;
    SignalBuffer moreAudio;
    std::array<Signal, 3> levels{};
    std::vector<Signal> parameterValues;
    std::vector<ParameterSignal> parameters;
    std::vector<AudioBlock> outputs;
    std::vector<MidiEvent> events;
    PluginContext plugin;
};

/// One block of the engine's work. It never spans a change of tempo or a jump.
struct BlockContext {
    const Timeline& timeline;
    const MeterMap& meter;
    Scratch& scratch;
    /// Where the clips are being read. What lies behind a latency is that much earlier.
    Frames position;
    /// From 0 to maxBlockFrames.
    int frames;
    bool playing;
    double bpm;
    /// When its first frame will be heard.
    DeviceTime heardAt;
    /// Not playing, and not waiting to.
    bool isStopped = false;
    /// The device's channels, in each of which the block begins at `inputOffset`.
    std::span<const float* const> inputs{};
    int inputOffset = 0;
    /// Whether someone is watching the MIDI ports.
    bool copiesTraffic = false;
    /// See CompileSettings.
    bool takesShortCuts = true;

    /// For another thread.
    BlockContext with(Scratch& other) const noexcept {
        return {timeline, meter,     other,  position,    frames,        playing,       bpm,
                heardAt,  isStopped, inputs, inputOffset, copiesTraffic, takesShortCuts};
    }
    Interval<Frames> span() const noexcept { return {position, position + Frames{frames}}; }
    Playhead playhead() const noexcept { return {timeline, position}; }
};

} // namespace stretto
