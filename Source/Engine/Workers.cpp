#include "Engine/Workers.h"

#include "Core/RealtimeScope.h"

#include <algorithm>
#include <chrono>
#include <future>

namespace stretto {
namespace {

/// Waking a thread takes longer than many jobs do, so it looks for a moment before it sleeps. Meanwhile it
/// gives way, since a render's media threads want the same processors.
template <typename Value>
void awaitChange(const std::atomic<Value>& watched, Value old) {
    constexpr std::chrono::microseconds longestSpin{100};
    const auto deadline = std::chrono::steady_clock::now() + longestSpin;
    while (watched == old && std::chrono::steady_clock::now() < deadline)
        std::this_thread::yield();
    watched.wait(old);
}

} // namespace

Workers::Workers(std::size_t count, const std::function<void()>& prepare) : shares_(count + 1) {
    threads_.reserve(count);
    for (std::size_t thread = 1; thread <= count; ++thread) {
        std::promise<void> prepared;
        const std::future<void> isPrepared = prepared.get_future();
        threads_.emplace_back([this, thread, &prepare, prepared = std::move(prepared)]() mutable {
            if (prepare)
                prepare();
            prepared.set_value();
            run(thread);
        });
        isPrepared.wait();
    }
}

Workers::~Workers() {
    isStopping_ = true;
    offer({});
}

void Workers::run(std::size_t thread) noexcept {
    const RealtimeScope realtime;
    for (unsigned seen = roundsOffered_; !isStopping_; seen = roundsOffered_) {
        takeJobs(thread);
        awaitChange(roundsOffered_, seen);
    }
}

void Workers::offer(const Round& round) noexcept {
    round_ = round;
    unfinished_ = round.count;
    for (std::size_t share = 0; share < shares_.size(); ++share)
        shares_[share].unclaimed = startOf(share + 1) - startOf(share);
    ++roundsOffered_;
    roundsOffered_.notify_all();
}

int Workers::startOf(std::size_t share) const noexcept {
    return static_cast<int>(share * round_.count / shares_.size());
}

void Workers::takeJobs(std::size_t thread) noexcept {
    for (std::size_t turn = 0; turn < shares_.size(); ++turn) {
        const std::size_t share = (thread + turn) % shares_.size();
        std::atomic<int>& unclaimed = shares_[share].unclaimed;
        for (int left = unclaimed; left > 0; left = unclaimed) {
            if (!unclaimed.compare_exchange_weak(left, left - 1))
                continue;
            round_.work(round_.context, static_cast<std::size_t>(startOf(share + 1) - left), thread);
            if (--unfinished_ == 0)
                unfinished_.notify_all();
        }
    }
}

void Workers::awaitJobs() noexcept {
    for (int left = unfinished_; left > 0; left = unfinished_)
        awaitChange(unfinished_, left);
}

int usualThreadCount() {
    constexpr unsigned mostWorthWaking = 8;
    return static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, mostWorthWaking));
}

} // namespace stretto
