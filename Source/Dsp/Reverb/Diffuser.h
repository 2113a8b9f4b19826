#pragma once

#include "Dsp/Parts/DelayLines.h"
#include "Dsp/Reverb/Lanes.h"

namespace stretto {

/// Turns each echo into sixteen, by delaying the lanes unequally and scattering them. Having no feedback,
/// it cannot ring as a chain of all-pass filters does.
class Diffuser {
public:
    /// Each seed gives its own delays, the same on every machine.
    Diffuser(double spanSeconds, unsigned seed, int sampleRate);

    Lanes next(const Lanes& input) noexcept;
    void reset() noexcept { lines_.reset(); }

private:
    DelayLines<reverbLanes> lines_;
    std::array<int, reverbLanes> delays_{};
    Lanes polarities_{};
};

} // namespace stretto
