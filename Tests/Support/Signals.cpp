#include "Support/Signals.h"

#include <algorithm>
#include <limits>
#include <numbers>
#include <numeric>
#include <random>

namespace stretto::test {

Samples sine(double hertz, double amplitude, int frames, int sampleRate) {
    Samples samples(frames);
    for (int frame = 0; frame < frames; ++frame)
        samples[frame] =
            static_cast<float>(amplitude * std::sin(2 * std::numbers::pi * hertz * frame / sampleRate));
    return samples;
}

Samples impulse(int frames) {
    Samples samples(frames);
    samples.front() = 1;
    return samples;
}

Stereo noise(float amplitude, int frames) {
    std::minstd_rand engine{1};
    std::uniform_real_distribution<float> spread{-amplitude, amplitude};
    Stereo audio{Samples(frames), Samples(frames)};
    for (auto* side : {&audio.left, &audio.right})
        std::ranges::generate(*side, [&] { return spread(engine); });
    return audio;
}

SampleView between(const Samples& samples, int start, int end) {
    return SampleView{samples}.subspan(start, end - start);
}

bool sameBits(const Stereo& first, const Stereo& second) {
    const auto same = [](SampleView one, SampleView other) {
        return std::ranges::equal(std::as_bytes(one), std::as_bytes(other));
    };
    return same(first.left, second.left) && same(first.right, second.right);
}

int firstSound(SampleView samples) {
    const auto found = std::ranges::find_if(samples, [](float sample) { return sample != 0; });
    return found == samples.end() ? -1 : static_cast<int>(found - samples.begin());
}

int lastSound(SampleView samples) {
    int frame = static_cast<int>(samples.size()) - 1;
    while (frame >= 0 && samples[frame] == 0)
        --frame;
    return frame;
}

double decibels(double gain) {
    return 20 * std::log10(gain);
}

double peak(SampleView samples) {
    float largest = 0;
    for (const float sample : samples)
        largest = std::isfinite(sample) ? std::max(largest, std::abs(sample))
                                        : std::numeric_limits<float>::infinity();
    return largest;
}

double energy(SampleView samples) {
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
}

std::complex<double> spectrumAt(SampleView samples, double hertz, int sampleRate) {
    const auto turn = std::polar(1.0, -2 * std::numbers::pi * hertz / sampleRate);
    std::complex<double> phasor = 1;
    std::complex<double> total;
    for (const double sample : samples) {
        total += sample * phasor;
        phasor *= turn;
    }
    return total;
}

double amplitudeAt(SampleView samples, double hertz, int sampleRate) {
    return 2 * std::abs(spectrumAt(samples, hertz, sampleRate)) / static_cast<double>(samples.size());
}

double frequencyOf(SampleView samples, int sampleRate) {
    std::vector<double> crossings;
    for (std::size_t frame = 1; frame < samples.size(); ++frame)
        if (samples[frame - 1] < 0 && samples[frame] >= 0)
            crossings.push_back(static_cast<double>(frame) -
                                samples[frame] / (samples[frame] - samples[frame - 1]));
    if (crossings.size() < 2)
        return 0;
    return static_cast<double>(crossings.size() - 1) * sampleRate / (crossings.back() - crossings.front());
}

// The third difference turns a step of 1 into 1, -2, 1.
double largestDifference(SampleView a, SampleView b) {
    Samples difference(a.size());
    std::ranges::transform(a, b, difference.begin(), std::minus{});
    return a.size() == b.size() ? peak(difference) : std::numeric_limits<double>::infinity();
}

double largestClick(SampleView samples) {
    Samples differences(samples.begin(), samples.end());
    for (int order = 0; order < 3; ++order)
        std::adjacent_difference(differences.begin(), differences.end(), differences.begin());
    return peak(SampleView{differences}.subspan(3)) / 2;
}

} // namespace stretto::test
