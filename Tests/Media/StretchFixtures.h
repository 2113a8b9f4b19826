#pragma once

#include "AudioFixtures.h"

namespace stretto::test {

/// Low, so that a minute of audio is quick to stretch.
inline constexpr int stretchRate = 16'000;

/// A file's first `frames`, at one speed.
Stretch steadily(std::int64_t frames, double speed, double semitones = 0);

/// A pool whose cache is in a folder of its own, or else in the given one.
struct StretchRig {
    explicit StretchRig(const Path& cache = {}, std::size_t budgetBytes = AudioPool::defaultBudget);

    Path write(const Samples& samples, int channels = 1) const;
    /// Opens it, and cues it alone at the timeline's start.
    void cue(const Path& file, const Stretch& stretch, StretchQuality quality);
    /// Waits for that much of what is cued, and reads it.
    Stereo hear(std::int64_t start, std::int64_t end);
    Stereo hearAll(const Path& file, const Stretch& stretch, StretchQuality quality);

    int sampleRate = stretchRate;
    TemporaryFolder folder;
    AudioPool pool;
    std::shared_ptr<const AudioSource> source;
};

/// No cache can be made here, so a preview stays a preview.
inline const Path noCache = "/dev/null/stretches";

} // namespace stretto::test
