#pragma once

#include "Core/MeterMap.h"
#include "Core/TempoMap.h"
#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

/// What the header's division field makes of a tick: part of a beat, or part of an SMPTE frame. SMPTE time
/// has no beats, so it is laid out at a steady 120 bpm.
class Division {
public:
    explicit Division(int field);

    bool isSmpte() const { return framesPerSecond_ > 0; }
    /// False for a frame rate that SMPTE does not have.
    bool isStandard() const;
    double ticksPerBeat() const { return ticksPerBeat_; }
    Beats beats(Tick ticks) const { return Beats{static_cast<double>(ticks) / ticksPerBeat_}; }

private:
    int framesPerSecond_ = 0;
    double ticksPerBeat_;
};

/// From the events of every track. In format 2, each track begins afresh at 120 bpm and in 4/4.
TempoMap tempoMapOf(const MidiFile& file);
MeterMap meterMapOf(const MidiFile& file);

} // namespace stretto
