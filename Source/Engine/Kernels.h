#pragma once

#include "Dsp/Processor.h"

// The loops that every track runs. All are safe on the audio thread.

namespace stretto {

/// `to` may be `from`.
void applyGain(const AudioBlock& from, ParameterSignal gain, const AudioBlock& to) noexcept;

/// The largest magnitude. It is not finite if any sample is not.
float peakOf(const float* samples, int count) noexcept;
float sumOfSquares(const float* samples, int count) noexcept;

/// Turns each NaN and infinity into 0, and returns whether there were any.
bool scrub(const AudioBlock& block) noexcept;

} // namespace stretto
