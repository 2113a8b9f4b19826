#pragma once

#include "Media/AudioPool.h"
#include "Media/Pool/OpenReaders.h"
#include "Media/Stretching/StoredSource.h"

#include <condition_variable>
#include <set>
#include <thread>

namespace stretto::media {

/// Renders the best version of each previewed stretch, as far as it is cued. Its threads have a low priority,
/// and share no lock with the scheduling of pages, so that they cannot hold that up. Thread-safe.
class BackgroundRenders {
public:
    explicit BackgroundRenders(unsigned threadCount) : threadCount_(threadCount) {}
    ~BackgroundRenders();
    BackgroundRenders(const BackgroundRenders&) = delete;
    BackgroundRenders& operator=(const BackgroundRenders&) = delete;

    /// `cues` are in order of their starts. Those that the playhead has passed are rendered last.
    void setCues(const std::vector<AudioCue>& cues, Frames playhead);
    std::size_t pending();
    /// Whether it has done anything since the last call. This never waits.
    bool takeProgress() { return progressed_.exchange(false); }

private:
    struct Task {
        bool isPending() const { return !abandoned && source->pagesReady() < pagesCued; }

        std::shared_ptr<StoredSource> source;
        std::int64_t pagesCued = 0;
        bool abandoned = false;
    };

    static std::vector<Task> tasksFor(const std::vector<AudioCue>& cues, Frames playhead);
    void run();
    void step(const std::shared_ptr<StoredSource>& source, std::unique_lock<std::mutex>& lock);
    void stopUnlessPending(StoredSource& source);

    unsigned threadCount_;
    OpenReaders readers_;
    std::atomic<bool> progressed_{false};

    /// Guards all below.
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Task> tasks_;
    std::set<const StoredSource*> beingRendered_;
    bool stopping_ = false;
    std::vector<std::thread> threads_;
};

} // namespace stretto::media
