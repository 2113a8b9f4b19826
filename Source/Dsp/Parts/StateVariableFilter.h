#pragma once

#include "Dsp/Parts/Silence.h"

#include <algorithm>
#include <numbers>

namespace stretto {

inline constexpr double butterworthQ = std::numbers::sqrt2 / 2;

/// A frequency as the bilinear transform sees it.
inline double prewarp(double hertz, int sampleRate) noexcept {
    return std::tan(std::numbers::pi * hertz / sampleRate);
}

/// The same for a filter's own frequency, which has to stay below half the sample rate.
inline double prewarpCutoff(double hertz, int sampleRate) noexcept {
    return prewarp(std::min(hertz, 0.49 * sampleRate), sampleRate);
}

/// One channel of a two-pole filter made of trapezoidal integrators. Its responses are those of a
/// biquad, but it stays stable however fast it is retuned, and precise at the lowest frequencies.
class StateVariableFilter {
public:
    struct Tuning {
        /// Prewarped.
        double cutoff = 0;
        /// 1 / Q.
        double damping = 0;
        /// Solves the feedback loop, which has no delay in it.
        double loopGain = 1;
    };

    /// They add up to the input. `band` peaks at 0 dB.
    struct Outputs {
        double low = 0;
        double band = 0;
        double high = 0;
    };

    static Tuning tune(double prewarpedCutoff, double q) noexcept {
        return {prewarpedCutoff, 1 / q, 1 / (1 + prewarpedCutoff * (prewarpedCutoff + 1 / q))};
    }

    Outputs next(double input, const Tuning& tuning) noexcept {
        const double band = tuning.loopGain * (bandState_ + tuning.cutoff * (input - lowState_));
        const double low = lowState_ + tuning.cutoff * band;
        bandState_ = 2 * band - bandState_;
        lowState_ = 2 * low - lowState_;
        if (input == 0 && std::abs(bandState_) + std::abs(lowState_) < inaudible)
            *this = {};
        return {low, tuning.damping * band, input - tuning.damping * band - low};
    }

private:
    double bandState_ = 0;
    double lowState_ = 0;
};

} // namespace stretto
