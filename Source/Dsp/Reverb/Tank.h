#pragma once

#include "Core/Time.h"
#include "Dsp/Parts/DelayLines.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Reverb/Lanes.h"

namespace stretto {

/// The reverb's tail: a feedback delay network. Scattering loses nothing, and each line loses in
/// proportion to its length, so all of the sound dies at one known rate. The lengths drift slowly, which
/// keeps any one resonance from standing out. The output is tapped part of the way along each line, which
/// fills the time before the first echoes come round.
class Tank {
public:
    /// No line is ever longer.
    static constexpr Seconds longestLine{0.16};

    struct Room {
        /// To fall by 60 dB, at 1 kHz.
        float decaySeconds = 0;
        /// From 0 to 1, as is the damping.
        float size = 0;
        float damping = 0;
    };

    explicit Tank(int sampleRate);

    /// Each lane comes out with about the energy that it went in with, whatever the room.
    Lanes next(const Lanes& input, const Room& room) noexcept;
    void reset() noexcept;

private:
    /// What is costly is worked out once in this many frames, and followed in straight lines.
    static constexpr int steeringFrames = 32;

    struct Ramps {
        Lanes origins{};
        Lanes targets{};

        void aim(const Lanes& next, bool jump) noexcept;
        Lanes at(float progress) const noexcept;
    };

    struct Losses {
        Lanes gains{};
        /// Of each line's one-pole low-pass.
        Lanes retentions{};
        Lanes inputGains{};
        Lanes tapGains{};
    };

    static Losses lossesFor(float decaySeconds, double scale, float damping, int sampleRate) noexcept;
    void steer(const Room& room) noexcept;
    Lanes readEnds(const Lanes& lengths) noexcept;
    Lanes readTaps(const Lanes& places) const noexcept;

    int sampleRate_;
    DelayLines<reverbLanes> lines_;
    Derived<Losses, float, double, float, int> losses_;
    Ramps lengths_;
    Ramps gains_;
    Ramps retentions_;
    Ramps inputGains_;
    Ramps tapPlaces_;
    Ramps tapGains_;
    Lanes interpolated_{};
    Lanes damped_{};
    double scale_ = 1;
    std::int64_t age_ = 0;
};

} // namespace stretto
