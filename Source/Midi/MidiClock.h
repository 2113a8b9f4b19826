#pragma once

#include "Core/MidiSink.h"
#include "Core/Timeline.h"

namespace stretto {

/// Has a drum machine or a sequencer follow the song: 24 clocks a beat, with start, continue, stop and song
/// position. Audio thread.
class MidiClock {
public:
    /// Has the follower ready to move at the next clock. It must be stopped.
    void start(const Playhead& playhead, MidiSink& sink) noexcept;
    /// Plays the block that follows the last one. If it is stopped, it starts there.
    void play(const Timeline& timeline, Interval<Frames> block, MidiSink& sink) noexcept;
    /// Does nothing when it is stopped.
    void stop(MidiSink& sink) noexcept;
    /// Stops, and tells the follower where playing would begin.
    void locate(const Playhead& playhead, MidiSink& sink) noexcept;

private:
    /// Counted from the song's start. None while it is stopped.
    std::optional<std::int64_t> nextClock_;
};

} // namespace stretto
