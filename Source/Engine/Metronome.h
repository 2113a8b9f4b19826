#pragma once

#include "Core/MeterMap.h"
#include "Engine/BlockContext.h"

#include <complex>

namespace stretto {

/// A click on each pulse of the meter, higher on the first of a bar. Audio thread.
class Metronome {
public:
    void setOn(bool on) noexcept { isOn_ = on; }

    /// `latency` is how late the audio that it joins is.
    void addTo(const AudioBlock& output, const BlockContext& block, const MeterMap& meter,
               int latency) noexcept;

private:
    void strike(bool startsBar, int sampleRate) noexcept;
    void ring(const AudioBlock& output) noexcept;

    bool isOn_ = false;
    /// A decaying sine, as a point that each frame turns and shrinks.
    std::complex<double> phasor_;
    std::complex<double> step_;
};

} // namespace stretto
