#pragma once

#include "Core/Timeline.h"

namespace stretto {

/// Where the playhead is, and where it will go. Audio thread.
struct Transport {
    bool playing = false;
    /// Playing begins with a wait: for synths that are busy with a reset, and for a count-in.
    Frames waitLeft{};
    Frames position{};
    /// The position before it was rounded to a frame, until it moves.
    std::optional<Beats> exactBeat = Beats{0};
    Beats playUntil{};
    Interval<Beats> loop{};

    bool isRolling() const noexcept { return playing && waitLeft == Frames{0}; }

    /// Never, if there is no loop.
    Interval<Frames> loopOn(const Timeline& timeline) const noexcept {
        // A shorter loop would be all seam.
        constexpr Frames shortest{64};
        const Interval<Frames> span{timeline.frameAt(loop.start), timeline.frameAt(loop.end)};
        return span.length() >= shortest ? span : Interval<Frames>{never, never};
    }

    /// Until it starts to roll, jumps, stops or changes its tempo.
    Frames framesUntilChange(const Timeline& timeline) const noexcept {
        if (!isRolling())
            return playing ? waitLeft : never;
        Frames frames = never;
        for (const Frames change :
             {loopOn(timeline).end, timeline.frameAt(playUntil), timeline.tempoAt(position).until})
            if (change > position)
                frames = std::min(frames, change - position);
        return frames;
    }
};

} // namespace stretto
