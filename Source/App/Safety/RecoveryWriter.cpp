#include "App/Safety/RecoveryWriter.h"

#include <utility>

namespace stretto {
namespace {

/// Spares the disk during a drag, and leaves most of the two seconds for the writing itself.
constexpr std::chrono::milliseconds restBetweenSnapshots{400};

} // namespace

RecoveryWriter::RecoveryWriter(Path root, std::shared_ptr<RecoveryFolder> folder)
    : root_(std::move(root)), folder_(std::move(folder)), thread_([this] { run(); }) {}

RecoveryWriter::~RecoveryWriter() {
    stop();
}

void RecoveryWriter::stop() {
    {
        const std::scoped_lock lock(mutex_);
        isStopping_ = true;
    }
    changed_.notify_all();
    if (thread_.joinable())
        thread_.join();
}

void RecoveryWriter::post(Snapshot snapshot, bool isSaved) {
    const std::scoped_lock lock(mutex_);
    waiting_ = Job{std::move(snapshot), isSaved};
    changed_.notify_all();
}

void RecoveryWriter::hurry() {
    const std::scoped_lock lock(mutex_);
    isHurried_ = waiting_.has_value();
    changed_.notify_all();
}

void RecoveryWriter::flush() {
    std::unique_lock lock(mutex_);
    isHurried_ = waiting_.has_value();
    const std::uint64_t awaited = attemptsBegun_ + (waiting_ ? 1 : 0);
    changed_.notify_all();
    changed_.wait(lock, [&] { return attemptsEnded_ >= awaited || isStopping_; });
}

void RecoveryWriter::removeFolder() {
    stop();
    if (hasFolder())
        folder().remove();
}

bool RecoveryWriter::hasFolder() {
    const std::scoped_lock lock(folderMutex_);
    return folder_ != nullptr;
}

RecoveryFolder& RecoveryWriter::folder() {
    const std::scoped_lock lock(folderMutex_);
    if (!folder_)
        folder_ = RecoveryFolder::create(root_);
    return *folder_;
}

std::optional<std::string> RecoveryWriter::takeFailure() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(untold_, {});
}

void RecoveryWriter::run() {
    bool wasFailing = false;
    for (std::unique_lock lock(mutex_);;) {
        changed_.wait(lock, [this] { return waiting_ || isStopping_; });
        if (isStopping_)
            return;
        Job job = *std::exchange(waiting_, {});
        isHurried_ = false;
        ++attemptsBegun_;
        lock.unlock();
        const std::optional<std::string> failure = attempt(job);
        lock.lock();
        ++attemptsEnded_;
        changed_.notify_all();

        // With nothing unsaved, a failure puts nothing at risk.
        const bool isFailing = failure && !job.isSaved;
        if (isFailing && !wasFailing)
            untold_ = failure;
        if (isFailing && !waiting_)
            waiting_ = std::move(job);
        wasFailing = isFailing;
        changed_.wait_for(lock, restBetweenSnapshots, [this] { return isHurried_ || isStopping_; });
    }
}

std::optional<std::string> RecoveryWriter::attempt(const Job& job) {
    try {
        if (!job.isSaved)
            folder().write(job.snapshot);
        else if (hasFolder() || SnapshotFiles::isBulky(job.snapshot.project))
            folder().clear(job.snapshot.project);
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return "there is not enough memory";
    } catch (const std::exception& error) {
        return error.what();
    }
}

} // namespace stretto
