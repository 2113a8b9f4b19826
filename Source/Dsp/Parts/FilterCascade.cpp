#include "Dsp/Parts/FilterCascade.h"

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

} // namespace stretto
