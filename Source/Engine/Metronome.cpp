#include "Engine/Metronome.h"

#include <numbers>

namespace stretto {

void Metronome::addTo(const AudioBlock& output, const BlockContext& block, const MeterMap& meter,
                      int latency) noexcept {
    int rung = 0;
    if (isOn_ && block.playing) {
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

        const Frames due = block.timeline.frameAt(pulse);
        if (pulse >= Beats{0} && Interval<Frames>{start, start + Frames{output.frames}}.contains(due)) {
            rung = static_cast<int>((due - start).value);
            ring(output.slice(0, rung));
            strike(pulse == bar.span.start || pulse == bar.span.end, block.timeline.sampleRate);
        }
    }
    ring(output.slice(rung, output.frames - rung));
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
