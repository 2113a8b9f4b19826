#include "Dsp/Synth/SynthVoice.h"

#include "Dsp/Parts/Phase.h"

namespace stretto {

SynthVoice::SynthVoice(const Waveforms& waveforms, int sampleRate, int key, int velocity) noexcept
    : waveforms_(&waveforms),
      sampleRate_(sampleRate),
      frameSeconds_(1.0 / sampleRate),
      key_(key),
      velocityGain_(gainFromMidi(velocity)),
      waveformFade_(sampleRate),
      left_(sampleRate / 100),
      right_(sampleRate / 100) {}

void SynthVoice::play(const ProcessBlock& block, Interval<int> frames, const SynthChannel& channel) noexcept {
    using enum SynthParameter::Index;
    const auto tune = [this](float cutoffHz, float emphasis, double semitones) {
        constexpr double octavesOfQ = 4;
        return StateVariableFilter::tune(prewarpCutoff(cutoffHz * std::exp2(semitones / 12), sampleRate_),
                                         butterworthQ * std::exp2(octavesOfQ * emphasis));
    };
    const auto gain = channel.gain();
    const double bend = channel.bendSemitones();
    const double vibrato = channel.vibratoSemitones();

    for (int frame = frames.start; frame < frames.end && !envelope_.isFinished(); ++frame) {
        const auto value = [&](SynthParameter::Index index) { return block.parameters[index][frame]; };
        const double contour =
            envelope_.next({value(attack), value(decay), value(sustain), value(release)}, frameSeconds_);
        const auto& tuning = tuning_(value(cutoff), value(resonance), value(filterEnvelope) * contour, tune);
        const double filtered = filter_.next(nextWave(value(waveform), bend, vibrato), tuning).low;
        const float touch = 1 - value(velocity) * (1 - velocityGain_);
        const float sample = static_cast<float>(filtered * contour) * touch;
        block.audio().left[frame] += sample * left_.next(gain.left);
        block.audio().right[frame] += sample * right_.next(gain.right);
    }
}

double SynthVoice::nextWave(float waveform, double bendSemitones, double vibratoSemitones) noexcept {
    constexpr double vibratoHz = 5.5;
    vibratoPhase_ = advancePhase(vibratoPhase_, vibratoHz * frameSeconds_);
    const double wobble = vibratoSemitones > 0 ? vibratoSemitones * sineAt(vibratoPhase_) : 0;
    const double step = phaseStep_(key_ + bendSemitones + wobble, [this](double pitch) {
        return 440 * std::exp2((pitch - 69) / 12) * frameSeconds_;
    });
    const auto weights = waveformFade_.next(waveform);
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
