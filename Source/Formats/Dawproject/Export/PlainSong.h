#pragma once

#include "Core/Error.h"
#include "Model/ClipTiming.h"

namespace stretto::dawproject {

/// Audio that has to be rendered, because the format has no way to describe it.
struct Excerpt {
    Project song;
    Interval<Seconds> span;
    /// Where the plain song expects it.
    Path file;
};

/// A song that sounds like another, by only such means as a DAWproject has. Nothing in it is transformed,
/// frozen, reversed or before beat 0. Its metatrack clips have become groups, and no MIDI track shares a
/// device or plays two clips at once.
struct PlainSong {
    Project project;
    std::vector<Excerpt> excerpts;
};

/// `project` passes validate(). The excerpts' files are named within `excerptFolder`.
PlainSong plainSongOf(const Project& project, const AudioLengths& audioLengths, const Path& excerptFolder,
                      Warnings& warnings);

} // namespace stretto::dawproject
