#pragma once

#include "Core/Time.h"

namespace stretto {

/// What a metatrack does to all it holds: the inner beat `b` sounds at `offset + b / speed`.
struct Transform {
    static constexpr double minSpeed = 1.0 / 16;
    static constexpr double maxSpeed = 16;
    static constexpr double maxPitch = 127;

    Beats offset{};
    double speed = 1;
    /// In semitones.
    double pitch = 0;

    Beats toOuter(Beats inner) const { return offset + inner / speed; }
    Beats toInner(Beats outer) const { return (outer - offset) * speed; }

    /// The one transform that does `inner` and then this.
    Transform around(const Transform& inner) const {
        return {toOuter(inner.offset), speed * inner.speed, pitch + inner.pitch};
    }

    /// How far MIDI notes move.
    int semitones() const { return static_cast<int>(std::lround(pitch)); }

    bool operator==(const Transform&) const = default;
};

} // namespace stretto
