#pragma once

#include <span>

namespace stretto {

/// The gain of the `eq` effect at a frequency, for drawing its curve. `parameterValues` are in the order
/// of its table. Above half the sample rate it gives the gain there.
double eqResponseDb(std::span<const double> parameterValues, double hertz, int sampleRate);

} // namespace stretto
