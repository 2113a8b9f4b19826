#pragma once

#include <atomic>
#include <functional>
#include <thread>
#include <vector>

namespace stretto {

/// Threads that help the audio thread with a block. Nothing is locked, and nobody is waited for until they
/// have taken a job: so a worker that wakes late costs only its help. Each begins with the same share of the
/// jobs as last time, whose memory is in its cache, and then helps with the others'.
class Workers {
public:
    /// Returns once each has called `prepare`, which is where it takes on the audio thread's priority.
    explicit Workers(std::size_t count, const std::function<void()>& prepare = {});
    ~Workers();
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;

    /// Audio thread. Calls `work(job, thread)` for each job below `count`, and returns when all are done. The
    /// caller is thread 0, and does `first()` while the others begin.
    template <typename Work, typename First>
    void share(std::size_t count, const Work& work, const First& first) noexcept {
        offer({[](const void* context, std::size_t job, std::size_t thread) {
                   (*static_cast<const Work*>(context))(job, thread);
               },
               &work, static_cast<int>(count)});
        first();
        takeJobs(0);
        awaitJobs();
    }

private:
    struct Round {
        void (*work)(const void* context, std::size_t job, std::size_t thread) = nullptr;
        const void* context = nullptr;
        int count = 0;
    };

    void offer(const Round& round) noexcept;
    /// The first job of a share.
    int startOf(std::size_t share) const noexcept;
    void takeJobs(std::size_t thread) noexcept;
    void awaitJobs() noexcept;
    void run(std::size_t thread) noexcept;

    /// Is read only by who has claimed a job, and the round cannot end before that is done.
    Round round_;
    struct alignas(64) Share {
        std::atomic<int> unclaimed = 0;
    };
    /// By thread.
    std::vector<Share> shares_;
    alignas(64) std::atomic<int> unfinished_ = 0;
    alignas(64) std::atomic<unsigned> roundsOffered_ = 0;
    std::atomic<bool> isStopping_ = false;
    std::vector<std::jthread> threads_;
};

/// How many threads are worth mixing on: one for each processor, within reason.
int usualThreadCount();

} // namespace stretto
