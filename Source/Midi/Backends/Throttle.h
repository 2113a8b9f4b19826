#pragma once

#include "Core/DeviceTime.h"

namespace stretto {

/// Keeps a buffer that we cannot see from overflowing, knowing its size and how fast it empties.
class Throttle {
public:
    Throttle(double bufferBytes, double bytesPerSecond)
        : bufferBytes_(bufferBytes), bytesPerSecond_(bytesPerSecond) {}

    /// When a message that is due at `time` fits, which it is then counted from. One that is larger than the
    /// buffer waits until that is empty.
    HostTime admit(std::size_t size, HostTime time) {
        const auto timeFor = [this](double bytes) {
            return toHostDuration(Seconds{bytes / bytesPerSecond_});
        };
        const auto bytes = static_cast<double>(size);
        time = std::max(time, emptyAt_ - timeFor(std::max(0.0, bufferBytes_ - bytes)));
        emptyAt_ = std::max(time, emptyAt_) + timeFor(bytes);
        return time;
    }

private:
    double bufferBytes_;
    double bytesPerSecond_;
    HostTime emptyAt_;
};

} // namespace stretto
