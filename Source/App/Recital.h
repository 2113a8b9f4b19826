#pragma once

#include "App/Playback.h"

namespace stretto {

struct RecitalSettings {
    /// Full names. Each MIDI device of a song goes to the next one, and any more to the last.
    std::vector<std::string> ports{};
    Seconds from{};
    /// With none, to the end.
    std::optional<Seconds> to{};
    bool loop = false;
};

/// One song, played through with no window.
class Recital {
public:
    /// Throws an Error when the range is not in the song, or is too long.
    Recital(const Project& project, const RecitalSettings& settings);

    void start(Playback& playback);
    /// Whether it has reached its end and its tails have died. Call it now and then.
    bool isOver(Playback& playback);

    Seconds position(const Playback& playback) const;
    Seconds end() const { return span_.end; }

private:
    Project project_;
    Interval<Seconds> span_;
    bool playsToTheEnd_;
    std::optional<HostTime> endedAt_;
    HostTime lastHeard_;
};

} // namespace stretto
