#pragma once

#include "Core/Time.h"

#include <optional>
#include <span>
#include <vector>

// Where the playhead was while something was being recorded. A `clock` counts the frames that the engine has
// made, and so never jumps or stops. Beats are the project's.

namespace stretto {

/// A time in which the playhead moved on at one tempo. Safe on the audio thread.
struct Leg {
    Interval<Frames> clock{};
    Interval<Beats> beats{};

    Beats beatsPerFrame() const noexcept {
        return beats.length() / static_cast<double>(clock.length().value);
    }
    Beats beatAt(Frames frame) const noexcept;
    /// The nearest frame.
    Frames clockAt(Beats beat) const noexcept;
    /// Takes in `next` if that carries straight on, and returns whether it did.
    bool absorb(const Leg& next) noexcept;
};

/// A time in which the playhead neither jumped nor waited: one pass of a loop, for instance.
struct Lap {
    /// Never empty.
    std::vector<Leg> legs{};
    /// Where the playhead came in, which is before a punch range begins.
    Beats entry{};
    /// Whether the song was standing still just before it, as in a count-in.
    bool followsWait = false;

    Interval<Frames> clock() const { return {legs.front().clock.start, legs.back().clock.end}; }
    Interval<Beats> beats() const { return {legs.front().beats.start, legs.back().beats.end}; }
    /// What is outside it is put on its edge, here and in clockAt().
    Beats beatAt(Frames frame) const;
    Frames clockAt(Beats beat) const;
};

/// The laps in `legs`, cut down to what lies within `clock` and `punch`.
std::vector<Lap> lapsOf(std::span<const Leg> legs, Interval<Frames> clock,
                        const std::optional<Interval<Beats>>& punch);

} // namespace stretto
