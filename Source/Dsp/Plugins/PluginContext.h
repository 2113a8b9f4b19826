#pragma once

#include "Core/Time.h"

#include <span>

namespace stretto {

/// Where the song is at the start of a block, as seen from inside a track's metatracks.
struct SongPosition {
    bool playing = false;
    /// The project's tempo, times their speed.
    double bpm = 120;
    Beats beat{};
    Beats barStart{};
    /// From 0.
    std::int64_t bar = 0;
    int numerator = 4;
    int denominator = 4;
    /// Real time is the same inside a metatrack as outside.
    Frames frame{};

    SongPosition after(int frames, int sampleRate) const noexcept {
        SongPosition later = *this;
        if (playing) {
            later.frame += Frames{frames};
            later.beat += Beats{bpm / 60 * frames / sampleRate};
        }
        return later;
    }
};

/// What a plug-in is told with a block, beyond what our own processors are.
struct PluginContext {
    SongPosition position{};
    /// The rows of its table that the block's parameters belong to, in order. The others are left to the
    /// plug-in, whose state may have set them.
    std::span<const std::size_t> rows{};
};

} // namespace stretto
