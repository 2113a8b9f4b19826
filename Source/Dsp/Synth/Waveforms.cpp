#include "Dsp/Synth/Waveforms.h"

#include "Dsp/Parts/Phase.h"

#include <algorithm>

namespace stretto {
namespace {

/// A sinc under a Blackman window, at any scale. It passes up to 0.38 of the sample rate and stops from 0.5.
double roundingKernel(double frames, double reach) {
    using std::numbers::pi;
    const double angle = pi * frames / reach;
    return std::sin(2 * pi * 0.44 * frames) / frames *
           (0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle));
}

} // namespace

const Waveforms& Waveforms::shared() {
    static const Waveforms waveforms;
    return waveforms;
}

// A step is the integral of an impulse and a corner that of a step. Both are summed from the far end,
// where the residuals are 0.
Waveforms::Waveforms() {
    constexpr int points = reach * pointsPerFrame;
    const auto slice = [](int point) { return roundingKernel((point + 0.5) / pointsPerFrame, reach); };
    double area = 0;
    for (int point = 0; point < points; ++point)
        area += 2 * slice(point);

    double step = 0;
    double corner = 0;
    for (int point = points - 1; point >= 0; --point) {
        const double rise = slice(point) / area;
        corner -= (step - rise / 2) / pointsPerFrame;
        step -= rise;
        step_[point] = static_cast<float>(step);
        corner_[point] = static_cast<float>(corner);
    }
}

double Waveforms::at(Waveform waveform, double phase, double step) const noexcept {
    const double period = pointsPerFrame / step;
    switch (waveform) {
    case Waveform::sine:
        return sineAt(phase) * std::min(1.0, (0.5 - step) * 25);
    case Waveform::saw:
        return saw(advancePhase(phase, 0.5), period);
    case Waveform::square:
        return saw(advancePhase(phase, 0.5), period) - saw(phase, period);
    case Waveform::triangle:
        return triangleAt(phase) +
               8 * step *
                   (corner(advancePhase(phase, 0.25), period) - corner(advancePhase(phase, 0.75), period));
    }
    return 0;
}

// Distances and periods are in points of the table. A high note has several cycles within reach.
double Waveforms::sumOverCycles(const Residual& residual, double distance, double period) noexcept {
    double sum = 0;
    while (distance < reach * pointsPerFrame) {
        const auto point = static_cast<int>(distance);
        sum += residual[point] + (distance - point) * (residual[point + 1] - residual[point]);
        distance += period;
    }
    return sum;
}

double Waveforms::saw(double phase, double period) const noexcept {
    const double rounding =
        sumOverCycles(step_, phase * period, period) - sumOverCycles(step_, (1 - phase) * period, period);
    return 2 * (phase - rounding) - 1;
}

double Waveforms::corner(double phase, double period) const noexcept {
    return sumOverCycles(corner_, phase * period, period) +
           sumOverCycles(corner_, (1 - phase) * period, period);
}

} // namespace stretto
