#include "Dsp/Synth/SynthVoice.h"

#include "Dsp/Parts/Phase.h"

namespace stretto {
namespace {

StateVariableFilter::Tuning tuneVoiceFilter(double cutoffHz, double resonance, double semitones,
                                            int sampleRate) noexcept {
    constexpr double octavesOfQ = 4;
    return StateVariableFilter::tune(prewarpCutoff(cutoffHz * std::exp2(semitones / 12), sampleRate),
                                     butterworthQ * std::exp2(octavesOfQ * resonance));
}

} // namespace

SynthVoice::SynthVoice(const Waveforms& waveforms, int sampleRate, int key, int velocity) noexcept
    : waveforms_(&waveforms),
      sampleRate_(sampleRate),
      frameSeconds_(1.0 / sampleRate),
      key_(key),
      velocityGain_(gainFromMidi(velocity)),
      waveformFade_(sampleRate),
      channelGain_(sampleRate) {}

void SynthVoice::play(const SteadyRun& run, const Envelope::Shape& shape,
                      const SynthChannel& channel) noexcept {
    using enum SynthParameter::Index;
    const float cutoffHz = run[cutoff];
    const float emphasis = run[resonance];
    const float sweep = run[filterEnvelope];
    const float touch = 1 - run[velocity] * (1 - velocityGain_);
    const double bend = channel.bendSemitones();
    const double vibrato = channel.vibratoSemitones();
    const auto [left, right] = channel.gain();
    channelGain_.aim({left, right});
    waveformFade_.choose(run[waveform]);

    for (int frame = 0; frame < run.audio.frames && !envelope_.isFinished(); ++frame) {
        const double contour = envelope_.next(shape);
        const auto& tuning = tuning_(cutoffHz, emphasis, sweep * contour, sampleRate_, tuneVoiceFilter);
        const float sample =
            static_cast<float>(filter_.next(nextWave(bend, vibrato), tuning).low * contour) * touch;
        const auto& gain = channelGain_.next();
        run.audio.left[frame] += sample * gain[0];
        run.audio.right[frame] += sample * gain[1];
    }
}

inline double SynthVoice::nextWave(double bendSemitones, double vibratoSemitones) noexcept {
    constexpr double vibratoHz = 5.5;
    vibratoPhase_ = advancePhase(vibratoPhase_, vibratoHz * frameSeconds_);
    const double wobble = vibratoSemitones > 0 ? vibratoSemitones * sineAt(vibratoPhase_) : 0;
    const double step = phaseStep_(key_ + bendSemitones + wobble, [this](double pitch) {
        return 440 * std::exp2((pitch - 69) / 12) * frameSeconds_;
    });
    const auto& weights = waveformFade_.next();
    if (step >= 0.5)
        return 0;

    // The phase moves first, or the note's first sample would be the zero that each wave starts from.
    phase_ = advancePhase(phase_, step);
    double wave = 0;
    for (std::size_t option = 0; option < waveformCount; ++option)
        if (weights[option] != 0)
            wave += weights[option] * waveforms_->at(static_cast<Waveform>(option), phase_, step);
    return wave;
}

} // namespace stretto
