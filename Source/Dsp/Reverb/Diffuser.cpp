#include "Dsp/Reverb/Diffuser.h"

#include <random>

namespace stretto {

Diffuser::Diffuser(double spanSeconds, unsigned seed, int sampleRate)
    : lines_(1 + static_cast<int>(spanSeconds * sampleRate)) {
    // The standard fixes what this engine gives, but not what its distributions make of that.
    std::mt19937 engine{seed};
    const auto random = [&] { return static_cast<double>(engine()) / 0x1p32; };
    for (std::size_t lane = 0; lane < reverbLanes; ++lane) {
        // Each lane has a slice of the span to itself, so that the echoes do not bunch.
        const auto slice = static_cast<double>(lane * 7 % reverbLanes);
        delays_[lane] = 1 + static_cast<int>((slice + random()) / reverbLanes * spanSeconds * sampleRate);
        polarities_[lane] = random() < 0.5 ? -1.0f : 1.0f;
    }
}

Lanes Diffuser::next(const Lanes& input) noexcept {
    Lanes delayed;
    for (std::size_t lane = 0; lane < reverbLanes; ++lane)
        delayed[lane] = polarities_[lane] * lines_.read(lane, delays_[lane]);
    lines_.write(input);
    return scatter(delayed);
}

} // namespace stretto
