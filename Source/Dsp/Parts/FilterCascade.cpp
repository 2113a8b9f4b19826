#include "Dsp/Parts/FilterCascade.h"

#include <span>

namespace stretto {

FilterSection FilterSection::of(const StateVariableFilter::Tuning& tuning,
                                const StateVariableFilter::Outputs& weights, double dry) noexcept {
    const auto [cutoff, damping, loopGain] = tuning;
    const double low = weights.low - weights.high;
    const double band = loopGain * (damping * (weights.band - weights.high) + low * cutoff);
    return {.coupling = static_cast<float>(2 * loopGain * cutoff),
            .bandFromBand = static_cast<float>(-2 * loopGain * cutoff * (cutoff + damping)),
            .lowFromDrive = static_cast<float>(2 * loopGain * cutoff * cutoff),
            .fromInput = static_cast<float>(dry + weights.high + band * cutoff),
            .fromBand = static_cast<float>(band),
            .fromLow = static_cast<float>(low - band * cutoff)};
}

void FilterCascade::process(const AudioBlock& audio) noexcept {
    for (const std::size_t side : {0, 1}) {
        States own = states[side];
        for (float& stored : std::span(audio.channels()[side], audio.frames)) {
            float sample = stored;
            if (sample == 0) {
                float held = 0;
                for (const State& state : own)
                    held += std::abs(state.band) + std::abs(state.low);
                if (held < static_cast<float>(inaudible))
                    own = {};
            }
            for (std::size_t index = 0; index < count; ++index) {
                const FilterSection& section = sections[index];
                const auto [band, low] = own[index];
                const float drive = sample - low;
                own[index] = {band + (section.coupling * drive + section.bandFromBand * band),
                              low + (section.lowFromDrive * drive + section.coupling * band)};
                sample = section.fromInput * sample + (section.fromBand * band + section.fromLow * low);
            }
            stored = sample;
        }
        states[side] = own;
    }
}

} // namespace stretto
