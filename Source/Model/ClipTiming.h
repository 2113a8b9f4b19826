#pragma once

#include "Model/TrackTree.h"

#include <functional>
#include <unordered_map>

// When clips sound. Beats are the project's, and a `transform` is that of the clip's PlacedTrack.

namespace stretto {

/// The length of an audio file, or nothing when it cannot be read.
using AudioLengths = std::function<std::optional<Seconds>(const Path&)>;

/// How much of its file the clip plays, given the length of that.
Seconds playedLength(const AudioClip& clip, std::optional<Seconds> fileLength);

/// Relates an audio clip's own time, in seconds of its file from where it starts, to the project's beats.
class AudioClipClock {
public:
    /// `clip` is an audio clip. The tempo map must outlive this.
    AudioClipClock(const Clip& clip, const Transform& transform, const TempoMap& tempo);

    Beats beatAt(Seconds played) const;
    Seconds playedAt(Beats beat) const;

private:
    const TempoMap& tempo_;
    Beats start_;
    double speed_;
    std::optional<double> bpm_;
};

/// How many passes a metatrack clip makes through its source: 1 unless it loops. It may be very many.
double passCount(const MetatrackClip& clip);

/// One pass of a metatrack clip through its source.
struct Pass {
    /// From the beats of the top level, as the source plays there, to the project's.
    Transform transform{};
    /// What is outside this is cut off. Its end is infinite when the clip plays all of its source.
    Interval<Beats> window{};
};

/// `clip` is a metatrack clip, and `number` counts from 0.
Pass passOf(const Clip& clip, const Transform& transform, std::size_t number = 0);

/// Times clips of every kind, following metatrack clips to their sources.
class ClipTiming {
public:
    /// The project passes validate(), and must outlive this.
    ClipTiming(const Project& project, AudioLengths audioLengths);

    Interval<Beats> span(const Clip& clip, const Transform& transform) const;
    /// Where the last clip in `track`, or anywhere inside it, ends. With none, minus infinity.
    Beats end(const Track& track, const Transform& transform) const;
    const Track& sourceOf(const MetatrackClip& clip) const { return *metatracks_.at(clip.metatrack); }

private:
    const TempoMap& tempo_;
    AudioLengths audioLengths_;
    std::unordered_map<std::string_view, const Track*> metatracks_;
};

/// Where the last clip ends.
Beats contentEnd(const Project& project, const AudioLengths& audioLengths);

} // namespace stretto
