#pragma once

#include "App/Takes/Lanes.h"
#include "Media/GrowingWav.h"
#include "Media/WaveformLibrary.h"
#include "Model/Project.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace stretto {

/// Empties an audio lane into a new file, on a thread of its own. Frames that the lane has lost become
/// silence, so all that follows them is still in time.
class TakeWriter {
public:
    static constexpr Frames framesPerPeak{512};

    /// What is in the file.
    struct Progress {
        Interval<Frames> clock{};
        std::vector<PeakRange> peaks{};
        /// Why it has had to stop.
        std::optional<std::string> failure{};
        /// The file will not change again.
        bool isOver = false;

        /// Of the peaks that the span touches.
        PeakRange peakIn(Interval<Frames> span) const;
    };

    /// The file is named like "Voice take 3.wav", by the first number that is free. Throws an Error.
    TakeWriter(std::shared_ptr<AudioLane> lane, const Path& folder, const std::string& trackName,
               const Project& project, int sampleRate);
    /// Finishes, and waits for that.
    ~TakeWriter();
    TakeWriter(const TakeWriter&) = delete;
    TakeWriter& operator=(const TakeWriter&) = delete;

    const Path& file() const { return wav_.file().path(); }
    /// Brings up to date a Progress that only this has been given.
    void report(Progress& progress);
    /// Has it write what the lane has now, and put the file on the disk.
    void finish();
    void finishAndWait();

private:
    void run();
    void writeUntilFinished();
    void writeWhatHasCome();
    void append(std::span<const float> samples);

    std::shared_ptr<AudioLane> lane_;
    GrowingWav wav_;

    // Only the thread touches these.
    std::optional<Frames> start_;
    PeakRange peak_;
    std::int64_t samplesInPeak_ = 0;

    /// Guards these three. It is never held while the disk is at work.
    std::mutex mutex_;
    /// Its peaks are those that have not been reported.
    Progress progress_;
    bool isFinishing_ = false;

    std::condition_variable finishing_;
    std::thread thread_;
};

} // namespace stretto
