#pragma once

#include "App/Safety/RecoveryFolder.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace stretto {

/// Keeps one song's recovery folder up to date, on a thread of its own. Any thread may call it.
class RecoveryWriter {
public:
    /// With no `folder`, one is made in `root` when there is first something to put in it.
    RecoveryWriter(Path root, std::shared_ptr<RecoveryFolder> folder);
    /// Leaves the folder as it is, without what is still waiting.
    ~RecoveryWriter();
    RecoveryWriter(const RecoveryWriter&) = delete;
    RecoveryWriter& operator=(const RecoveryWriter&) = delete;

    /// It takes the place of any that still waits. It is written at once, or after a short rest from the
    /// last. One that `isSaved` clears the folder instead.
    void post(Snapshot snapshot, bool isSaved);
    /// Cuts the rest short.
    void hurry();
    /// Waits until what was posted has been written, or has failed again.
    void flush();
    /// Stops for good, and removes the folder.
    void removeFolder();

    /// Throws an Error.
    RecoveryFolder& folder();
    /// It goes on trying, and gives one failure for each run of them.
    std::optional<std::string> takeFailure();

private:
    struct Job {
        Snapshot snapshot;
        bool isSaved = false;
    };

    void run();
    void stop();
    bool hasFolder();
    /// Returns why it failed, if it did.
    std::optional<std::string> attempt(const Job& job);

    const Path root_;
    /// Apart from the other, so that posting never waits for the disk.
    std::mutex folderMutex_;
    std::shared_ptr<RecoveryFolder> folder_;

    /// Guards all below.
    std::mutex mutex_;
    std::condition_variable changed_;
    std::optional<Job> waiting_;
    std::uint64_t attemptsBegun_ = 0;
    std::uint64_t attemptsEnded_ = 0;
    bool isHurried_ = false;
    bool isStopping_ = false;
    std::optional<std::string> untold_;
    std::thread thread_;
};

} // namespace stretto
