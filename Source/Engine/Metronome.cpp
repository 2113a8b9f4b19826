#include "Engine/Metronome.h"

#include <numbers>

namespace stretto {

Frames Metronome::countIn(int bars, const BlockContext& now, const MeterMap& meter) noexcept {
    const MeterChange counted = meter.barAt(now.timeline.beatAt(now.position + Frames{1})).meter;
    pulsesInBar_ = counted.numerator;
    countedPulses_ = bars * pulsesInBar_;
    framesInPulse_ = counted.pulseLength().value * 60 / now.bpm * now.timeline.sampleRate;
    return countInLength();
}

void Metronome::addTo(const AudioBlock& output, const BlockContext& block, const MeterMap& meter, int latency,
                      Frames waitLeft) noexcept {
    if (block.playing)
        countedPulses_ = 0;
    std::optional<Click> click;
    if (waitLeft > Frames{0})
        click = nextInCount(waitLeft + Frames{latency});
    else if (isOn_ && block.playing)
        click = nextInSong(block, meter, latency);

    int rung = 0;
    if (click && Interval<Frames>{Frames{0}, Frames{output.frames}}.contains(click->frame)) {
        rung = static_cast<int>(click->frame.value);
        ring(output.slice(0, rung));
        strike(click->startsBar, block.timeline.sampleRate);
    }
    ring(output.slice(rung, output.frames - rung));
}

std::optional<Metronome::Click> Metronome::nextInSong(const BlockContext& block, const MeterMap& meter,
                                                      int latency) noexcept {
    const Frames start = block.position - Frames{latency};
    // The first pulse that rounds to this block's first frame, or a later one.
    const Beats before = block.timeline.beatAt(start - Frames{1});
    const Bar bar = meter.barAt(before);
    const Beats pulseLength = bar.meter.pulseLength();
    Beats pulse =
        bar.span.start + pulseLength * std::ceil((before - bar.span.start).value / pulseLength.value);
    if (block.timeline.frameAt(pulse) < start)
        pulse += pulseLength;
    pulse = std::min(pulse, bar.span.end);
    if (pulse < Beats{0})
        return std::nullopt;
    return Click{block.timeline.frameAt(pulse) - start, pulse == bar.span.start || pulse == bar.span.end};
}

std::optional<Metronome::Click> Metronome::nextInCount(Frames untilStart) const noexcept {
    const double fitting = (static_cast<double>(untilStart.value) + 0.5) / framesInPulse_;
    const int pulsesLeft = static_cast<int>(std::min<double>(fitting, countedPulses_));
    if (pulsesLeft == 0)
        return std::nullopt;
    return Click{untilStart - beforeStart(pulsesLeft), pulsesLeft % pulsesInBar_ == 0};
}

void Metronome::strike(bool startsBar, int sampleRate) noexcept {
    constexpr double decaySeconds = 0.008;
    const double hertz = startsBar ? 1760 : 1320;
    phasor_ = startsBar ? 0.5 : 0.3;
    step_ = std::polar(std::exp(-1 / (decaySeconds * sampleRate)), 2 * std::numbers::pi * hertz / sampleRate);
}

void Metronome::ring(const AudioBlock& output) noexcept {
    constexpr double inaudiblePower = 1e-12;
    for (int frame = 0; frame < output.frames && std::norm(phasor_) > inaudiblePower; ++frame) {
        phasor_ *= step_;
        output.left[frame] += static_cast<float>(phasor_.imag());
        output.right[frame] += static_cast<float>(phasor_.imag());
    }
}

} // namespace stretto
