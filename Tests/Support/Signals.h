#pragma once

#include <complex>
#include <span>
#include <vector>

/// Making and measuring test signals. None of this uses the code under test.
namespace stretto::test {

inline constexpr int testRate = 48'000;

using Samples = std::vector<float>;
using SampleView = std::span<const float>;

struct Stereo {
    Samples left;
    Samples right;
};

Samples sine(double hertz, double amplitude, int frames, int sampleRate = testRate);
Samples impulse(int frames);
/// White, with unrelated sides.
Stereo noise(float amplitude, int frames);

SampleView between(const Samples& samples, int start, int end);
/// Tells 0 from -0.
bool sameBits(const Stereo& first, const Stereo& second);
/// Both are -1 for silence.
int firstSound(SampleView samples);
int lastSound(SampleView samples);

double decibels(double gain);
/// Infinite when any sample is not finite.
double peak(SampleView samples);
/// Infinite when their lengths differ.
double largestDifference(SampleView a, SampleView b);
double energy(SampleView samples);
/// The Fourier transform at one frequency.
std::complex<double> spectrumAt(SampleView samples, double hertz, int sampleRate = testRate);
/// Of the sine at that frequency, which should fit a whole number of times.
double amplitudeAt(SampleView samples, double hertz, int sampleRate = testRate);
/// By the rising zero crossings.
double frequencyOf(SampleView samples, int sampleRate = testRate);

/// The size of the largest step, after a high-pass that leaves nothing of a low tone.
double largestClick(SampleView samples);

} // namespace stretto::test
