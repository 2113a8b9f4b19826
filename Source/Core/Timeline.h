#pragma once

#include "Core/Shared.h"
#include "Core/TempoMap.h"

namespace stretto {

/// A tempo map at a sample rate. Lookups are safe on the audio thread; copying it is not.
struct Timeline {
    Shared<TempoMap> tempo{};
    int sampleRate = 48'000;

    Frames frameAt(Beats beat) const noexcept { return toFrames(tempo->secondsAt(beat), sampleRate); }
    Beats beatAt(Frames frame) const noexcept { return tempo->beatAt(toSeconds(frame, sampleRate)); }

    struct SteadyTempo {
        double bpm = 120;
        Frames until{};
    };

    /// The tempo at a frame, and the later frame at which it changes.
    SteadyTempo tempoAt(Frames frame) const noexcept {
        const auto changes = tempo->changes();
        const auto next =
            std::ranges::upper_bound(changes.subspan(1), frame, {},
                                     [this](const TempoChange& change) { return frameAt(change.beat); });
        return {std::prev(next)->bpm, next == changes.end() ? never : frameAt(next->beat)};
    }

    bool operator==(const Timeline&) const = default;
};

/// A frame, with the timeline that it counts on.
struct Playhead {
    const Timeline& timeline;
    Frames frame;

    bool hasPassed(Beats beat) const noexcept { return timeline.frameAt(beat) < frame; }
};

} // namespace stretto
