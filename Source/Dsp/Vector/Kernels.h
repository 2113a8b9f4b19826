#pragma once

#include "Core/Level.h"
#include "Dsp/Processor.h"

// The loops that every track runs, in the widest vectors that the processor has. Only sumOfSquares() differs,
// in its last bits, between one width and another. All are safe on the audio thread.

namespace stretto {

/// Here and in the next, `to` gives the length, and may be `from`.
void applyGain(const AudioBlock& from, StereoGain gain, const AudioBlock& to) noexcept;
void applyGain(const AudioBlock& from, ParameterSignal gain, const AudioBlock& to) noexcept;
void addWithGain(const AudioBlock& from, float gain, const AudioBlock& to) noexcept;

/// The largest magnitude. It is not finite if any sample is not.
float peakOf(const float* samples, int count) noexcept;
float peakOf(const AudioBlock& audio) noexcept;
float sumOfSquares(const float* samples, int count) noexcept;

/// Turns each NaN and infinity into 0, and returns whether there were any.
bool scrub(const AudioBlock& block) noexcept;

/// The level of the louder side at each frame, to within 0.0001 dB. Silence is lower than silenceDb.
void measureDecibels(const AudioBlock& audio, float* decibels) noexcept;
/// A gain for each frame, of which 0 dB is exactly 1. In place.
void applyDecibels(const float* decibels, const AudioBlock& audio) noexcept;

} // namespace stretto
