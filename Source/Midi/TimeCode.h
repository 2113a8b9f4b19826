#pragma once

#include "Core/MidiSink.h"
#include "Core/Timeline.h"

namespace stretto {

/// Sends MIDI Time Code, which counts from the song's start. Its `rate` is one of
/// PortOptions::timeCodeRates. Audio thread.
class TimeCode {
public:
    /// Plays a block as quarter frames. One that does not follow the last begins with locate().
    void play(const Timeline& timeline, Interval<Frames> block, int rate, MidiSink& sink) noexcept;
    /// Sends the whole time at once. The message lasts until the next call.
    void locate(const Playhead& playhead, int rate, MidiSink& sink) noexcept;
    void stop() noexcept { playedUntil_.reset(); }

private:
    std::optional<Frames> playedUntil_;
    int rate_ = 0;
    /// Counted from the song's start.
    std::int64_t nextQuarter_ = 0;
    std::array<std::uint8_t, 10> fullFrame_{};
};

} // namespace stretto
