#pragma once

#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/Glide.h"
#include "Dsp/Parts/StateVariableFilter.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/Synth/Envelope.h"
#include "Dsp/Synth/SynthChannel.h"
#include "Dsp/Synth/Waveforms.h"

namespace stretto {

/// The synth's parameters, in the order of its table.
struct SynthParameter {
    enum Index {
        waveform,
        attack,
        decay,
        sustain,
        release,
        cutoff,
        resonance,
        filterEnvelope,
        velocity,
        level
    };
};

/// The sound of one note: oscillator, filter, then envelope. All that changes with time is kept here and
/// not in the synth, which therefore has nothing to do between notes.
class SynthVoice {
public:
    SynthVoice(const Waveforms& waveforms, int sampleRate, int key, int velocity) noexcept;

    /// Adds itself to the run's audio.
    void play(const SteadyRun& run, const Envelope::Shape& shape, const SynthChannel& channel) noexcept;

    Envelope& envelope() noexcept { return envelope_; }
    const Envelope& envelope() const noexcept { return envelope_; }

private:
    double nextWave(double bendSemitones, double vibratoSemitones) noexcept;

    const Waveforms* waveforms_;
    int sampleRate_;
    double frameSeconds_;
    int key_;
    float velocityGain_;
    double phase_ = 0;
    double vibratoPhase_ = 0;
    Derived<double, double> phaseStep_;
    Glide<waveformCount> waveformFade_;
    Derived<StateVariableFilter::Tuning, float, float, double, int> tuning_;
    StateVariableFilter filter_;
    Envelope envelope_;
    Glide<2> channelGain_;
};

} // namespace stretto
