#pragma once

#include "Dsp/ProcessorType.h"
#include "Support/Signals.h"

#include <functional>

namespace stretto::test {

/// Runs a processor as the engine does: in blocks, inside a RealtimeScope. Frames count from the start of
/// each run, and the processor's state carries over from one to the next.
class Rig {
public:
    using Settings = std::initializer_list<std::pair<std::string_view, double>>;

    explicit Rig(std::string_view typeId, Settings settings = {}, int sampleRate = testRate);

    Rig& set(std::string_view parameter, double value);
    Rig& automate(std::string_view parameter, std::function<double(int frame)> curve);
    /// For the next run only.
    Rig& send(int frame, const MidiView& message);

    Stereo run(Stereo audio);
    Stereo run(const Samples& bothSides) { return run(Stereo{bothSides, bothSides}); }
    /// With no input.
    Stereo run(int frames) { return run(Samples(frames)); }

    Processor& processor() { return *processor_; }

    double bpm = 120;
    /// Used in turn, over and over.
    std::vector<int> blockSizes{maxBlockFrames};
    /// Otherwise a parameter is steady in each block in which it does not change.
    bool alwaysMoving = false;

private:
    std::vector<ParameterSignal> parametersFor(Interval<int> frames);
    std::vector<MidiEvent> eventsFor(Interval<int> frames) const;

    const ProcessorType* type_;
    std::unique_ptr<Processor> processor_;
    std::vector<std::function<double(int)>> curves_;
    std::vector<Samples> values_;
    std::vector<MidiEvent> events_;
};

} // namespace stretto::test
