#pragma once

#include "Core/Time.h"

#include <chrono>
#include <optional>

namespace stretto {

using HostTime = std::chrono::steady_clock::time_point;

inline HostTime::duration toHostDuration(Seconds time) noexcept {
    return std::chrono::duration_cast<HostTime::duration>(std::chrono::duration<double>(time.value));
}

/// A moment, as audio and MIDI devices tell it. Safe on the audio thread.
struct DeviceTime {
    HostTime host{};
    /// Only on a sound server, whose audio and MIDI ports count the same frames. It is exact, where `host`
    /// carries the jitter of a thread's waking.
    std::optional<Frames> frame{};

    static DeviceTime now() noexcept { return {std::chrono::steady_clock::now()}; }

    DeviceTime after(Frames frames, int sampleRate) const noexcept {
        return {host + toHostDuration(toSeconds(frames, sampleRate)),
                frame ? std::optional(*frame + frames) : std::nullopt};
    }

    Frames since(const DeviceTime& earlier, int sampleRate) const noexcept {
        if (frame && earlier.frame)
            return *frame - *earlier.frame;
        return toFrames(Seconds{std::chrono::duration<double>(host - earlier.host).count()}, sampleRate);
    }
};

/// Tells when each callback of a device was due, from when it came. Audio thread.
class CallbackClock {
public:
    /// For a callback that came at `now`, and whose audio lasts for `length`.
    HostTime tick(HostTime now, Seconds length) noexcept {
        using namespace std::chrono_literals;
        // Past this the device has stalled or has just begun, and what went before says nothing.
        constexpr HostTime::duration stall = 50ms;
        constexpr HostTime::duration largestStep = 50us;
        const HostTime::duration error = now - next_;
        const HostTime due =
            std::chrono::abs(error) > stall ? now : next_ + std::clamp(error / 16, -largestStep, largestStep);
        next_ = due + toHostDuration(length);
        return due;
    }

private:
    HostTime next_;
};

} // namespace stretto
