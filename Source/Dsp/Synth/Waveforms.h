#pragma once

#include <array>
#include <cstddef>

namespace stretto {

enum class Waveform { sine, saw, square, triangle };
inline constexpr std::size_t waveformCount = 4;

/// Band-limited waves. Each is the ideal shape with its steps and corners rounded as a steep low-pass
/// filter would round them. That takes no state, so the pitch can change at every frame.
class Waveforms {
public:
    /// The first call works out the tables, and so is not for the audio thread.
    static const Waveforms& shared();

    /// `step` is the frequency in cycles a frame, above 0 and below 0.5. Every wave rises through 0 at
    /// phase 0.
    double at(Waveform waveform, double phase, double step) const noexcept;

private:
    /// How many frames to either side of an edge the rounding extends.
    static constexpr int reach = 24;
    static constexpr int pointsPerFrame = 128;
    /// Filtered minus ideal, by distance after the edge.
    using Residual = std::array<float, reach * pointsPerFrame + 1>;

    Waveforms();

    static double sumOverCycles(const Residual& residual, double distance, double period) noexcept;
    /// With its drop at phase 0.
    double saw(double phase, double period) const noexcept;
    double corner(double phase, double period) const noexcept;

    Residual step_{};
    Residual corner_{};
};

} // namespace stretto
