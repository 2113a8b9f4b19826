#include "Dsp/Effects/EqResponse.h"

#include "Core/Level.h"
#include "Dsp/Effects/EqBand.h"

#include <complex>

namespace stretto {
namespace {

double bandGain(const EqBand& band, double prewarpedFrequency) {
    const auto& [tuning, weights] = band;
    const std::complex s{0.0, prewarpedFrequency / tuning.cutoff};
    const auto added = weights.low + weights.band * tuning.damping * s + weights.high * s * s;
    return std::abs(1.0 + added / (1.0 + tuning.damping * s + s * s));
}

} // namespace

double eqResponseDb(std::span<const double> parameterValues, double hertz, int sampleRate) {
    using enum EqParameter::Index;
    const auto& values = parameterValues;
    const double frequency = prewarp(std::min(hertz, sampleRate / 2.0), sampleRate);
    return dbFromGain(
        bandGain(EqBand::lowShelf(values[lowHz], values[lowDb], sampleRate), frequency) *
        bandGain(EqBand::peak(values[midHz], values[midDb], values[midQ], sampleRate), frequency) *
        bandGain(EqBand::highShelf(values[highHz], values[highDb], sampleRate), frequency));
}

} // namespace stretto
