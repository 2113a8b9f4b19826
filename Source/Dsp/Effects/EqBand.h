#pragma once

#include "Dsp/Parts/StateVariableFilter.h"

namespace stretto {

/// The EQ's parameters, in the order of its table.
struct EqParameter {
    enum Index { lowHz, lowDb, midHz, midDb, midQ, highHz, highDb };
};

/// A shelf or a peak of the Audio EQ Cookbook, as the input plus some of each output of a filter.
struct EqBand {
    StateVariableFilter::Tuning tuning{};
    /// All 0 when the band is flat.
    StateVariableFilter::Outputs weights{};

    static EqBand lowShelf(double hertz, double decibels, int sampleRate) noexcept {
        const double root = rootOfGain(decibels);
        return {StateVariableFilter::tune(prewarpCutoff(hertz, sampleRate) / std::sqrt(root), butterworthQ),
                {.low = root * root - 1, .band = root - 1}};
    }

    static EqBand peak(double hertz, double decibels, double q, int sampleRate) noexcept {
        const double root = rootOfGain(decibels);
        return {StateVariableFilter::tune(prewarpCutoff(hertz, sampleRate), q * root),
                {.band = root * root - 1}};
    }

    static EqBand highShelf(double hertz, double decibels, int sampleRate) noexcept {
        const double root = rootOfGain(decibels);
        return {StateVariableFilter::tune(prewarpCutoff(hertz, sampleRate) * std::sqrt(root), butterworthQ),
                {.band = root - 1, .high = root * root - 1}};
    }

private:
    /// The Cookbook's A.
    static double rootOfGain(double decibels) noexcept { return std::pow(10.0, decibels / 40); }
};

} // namespace stretto
