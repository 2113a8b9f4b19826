#pragma once

#include "Core/Files.h"
#include "Core/Time.h"

#include <functional>
#include <memory>

namespace stretto {

struct PeakRange {
    float low = 0;
    float high = 0;
};

/// An audio file's outline, for drawing.
class Waveform {
public:
    /// The finest detail: one range for each `framesPerPeak` frames.
    struct Outline {
        int sampleRate = 0;
        Frames frames{};
        std::int64_t framesPerPeak = 1;
        std::vector<PeakRange> peaks{};
    };

    explicit Waveform(Outline outline);

    Seconds length() const;
    /// The lowest and highest sample of either side in `span` of the file, for a column of pixels. It takes
    /// the same time for any length, since each end may come early by half of that. Outside the file is
    /// silence.
    PeakRange peaks(Interval<Seconds> span) const;

private:
    Outline outline_;
    /// Each has one range for every two of the level before, starting from the outline's.
    std::vector<std::vector<PeakRange>> coarserLevels_;
};

/// Builds waveforms on a thread of its own, and keeps them in a folder for the next time.
class WaveformLibrary {
public:
    /// `onReady` is called on that thread whenever find() has something new.
    WaveformLibrary(Path cacheFolder, std::function<void()> onReady);
    ~WaveformLibrary();
    WaveformLibrary(const WaveformLibrary&) = delete;
    WaveformLibrary& operator=(const WaveformLibrary&) = delete;

    /// Never waits and does no I/O. Null until it is built, which this starts, or when the file is
    /// unreadable.
    std::shared_ptr<const Waveform> find(const Path& file);
    /// Likewise, but known well before the waveform is.
    std::optional<Seconds> findLength(const Path& file);
    /// Whether the file turned out to be missing or unreadable.
    bool hasFailed(const Path& file);
    /// Looks again at every file that failed or has changed on disk.
    void refresh();

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace stretto
