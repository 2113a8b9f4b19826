#pragma once

#include "Core/MeterMap.h"
#include "Engine/BlockContext.h"

#include <complex>

namespace stretto {

/// A click on each pulse of the meter, higher on the first of a bar. Audio thread.
class Metronome {
public:
    void setOn(bool on) noexcept { isOn_ = on; }

    /// Clicks that many bars, in the tempo and meter that hold `now`, at the end of the next wait. Returns
    /// how long that takes. It is heard even while the metronome is off.
    Frames countIn(int bars, const BlockContext& now, const MeterMap& meter) noexcept;
    Frames countInLength() const noexcept { return beforeStart(countedPulses_); }

    /// `latency` is how late the audio that it joins is, and `waitLeft` how long until the song rolls.
    void addTo(const AudioBlock& output, const BlockContext& block, const MeterMap& meter, int latency,
               Frames waitLeft) noexcept;

private:
    struct Click {
        /// Of the block.
        Frames frame;
        bool startsBar;
    };

    /// The first one from the block's start.
    static std::optional<Click> nextInSong(const BlockContext& block, const MeterMap& meter,
                                           int latency) noexcept;
    std::optional<Click> nextInCount(Frames untilStart) const noexcept;
    Frames beforeStart(int pulses) const noexcept { return Frames{std::llround(pulses * framesInPulse_)}; }
    void strike(bool startsBar, int sampleRate) noexcept;
    void ring(const AudioBlock& output) noexcept;

    bool isOn_ = false;
    int countedPulses_ = 0;
    int pulsesInBar_ = 1;
    double framesInPulse_ = 1;
    /// A decaying sine, as a point that each frame turns and shrinks.
    std::complex<double> phasor_;
    std::complex<double> step_;
};

} // namespace stretto
