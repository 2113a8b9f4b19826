#include "Media/AudioPool.h"

#include "Media/Pool/OpenReaders.h"
#include "Media/Pool/PageCache.h"
#include "Media/Pool/ReadAhead.h"
#include "Media/Pool/SourceDirectory.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace stretto {

using namespace std::chrono_literals;

class AudioPool::Implementation {
public:
    explicit Implementation(std::size_t budgetBytes) : cache_(budgetBytes) {
        const unsigned count = std::clamp(std::thread::hardware_concurrency() / 2, 2U, 4U);
        for (unsigned index = 0; index < count; ++index)
            threads_.emplace_back([this, index] { runMediaThread(index == 0); });
    }

    ~Implementation() {
        {
            const std::scoped_lock lock(mutex_);
            stopping_ = true;
        }
        workArrived_.notify_all();
        for (std::thread& thread : threads_)
            thread.join();
    }

    Implementation(const Implementation&) = delete;
    Implementation& operator=(const Implementation&) = delete;

    std::shared_ptr<const AudioSource> open(const Path& file, int sampleRate) {
        return directory_.open(file, sampleRate);
    }

    void setTimeline(media::ReadAhead timeline) {
        {
            const std::scoped_lock lock(mutex_);
            std::swap(timeline_, timeline);
            plan();
        }
        workArrived_.notify_all();
        directory_.forgetUnused();
        // Opening again is cheap, and a file left open would keep its drive from being ejected.
        readers_.closeAll();
    }

    void setLoop(std::optional<Interval<Frames>> loop) {
        const std::scoped_lock lock(mutex_);
        loop_ = loop;
        plan();
    }

    void setPlayhead(Frames position) noexcept { playhead_.store(position.value, std::memory_order_relaxed); }

    bool prepare(Interval<Frames> span, std::chrono::milliseconds patience) {
        const auto deadline = Clock::now() + std::min<std::chrono::milliseconds>(patience, 24h * 365);
        Lock lock(mutex_);
        if (std::exchange(prepared_, span) != span)
            plan();
        while (prepared_ == span && !cache_.hasRequired()) {
            const auto now = Clock::now();
            if (now >= deadline)
                return false;
            // A load cannot be abandoned, so only a caller with time to spare lends a hand.
            const bool helps = deadline - now > 2s && cache_.nextIsRequired();
            if (!helps || !loadNext(lock))
                progressed_.wait_until(lock, deadline);
        }
        return prepared_ == span;
    }

    Warnings takeFailures() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(failures_, {});
    }

    std::size_t bytesHeld() {
        const std::scoped_lock lock(mutex_);
        return cache_.bytesHeld();
    }

private:
    using Clock = std::chrono::steady_clock;
    using Lock = std::unique_lock<std::mutex>;

    /// The audio thread must not wake anything, so one media thread looks at the playhead this often.
    static constexpr auto watchInterval = 20ms;
    /// How far the playhead moves on before the plan is made again.
    static constexpr Frames planLifetime{media::Page::frames / 4};

    Frames playhead() const { return Frames{playhead_.load(std::memory_order_relaxed)}; }

    void plan() {
        plannedAt_ = playhead();
        cache_.want(timeline_.pagesFor(prepared_), timeline_.pagesAfter(plannedAt_, loop_));
        if (!cache_.isSatisfied())
            workArrived_.notify_all();
        progressed_.notify_all();
    }

    void runMediaThread(bool watchesPlayhead) {
        Lock lock(mutex_);
        while (!stopping_) {
            if (!Interval<Frames>{plannedAt_, plannedAt_ + planLifetime}.contains(playhead()))
                plan();
            if (loadNext(lock))
                continue;
            if (!cache_.isSatisfied() || (watchesPlayhead && !timeline_.empty()))
                workArrived_.wait_for(lock, watchInterval);
            else
                workArrived_.wait(lock);
        }
    }

    /// Lets go of the lock while it reads. Returns whether there was anything that it could do.
    bool loadNext(Lock& lock) {
        auto job = cache_.takeJob();
        if (!job)
            return false;
        lock.unlock();
        std::string failure;
        try {
            readers_.load(job->source, job->index, *job->page);
        } catch (const std::exception& error) {
            failure = fmt::format("{}: {}", job->source->file().string(), error.what());
            job->page.reset();
        }
        lock.lock();
        if (!job->page && job->source->markFailed())
            failures_.push_back(std::move(failure));
        cache_.finish(std::move(*job));
        progressed_.notify_all();
        return true;
    }

    media::SourceDirectory directory_;
    media::OpenReaders readers_;
    std::atomic<std::int64_t> playhead_{0};

    /// Guards all below, and is never held during I/O.
    std::mutex mutex_;
    std::condition_variable workArrived_;
    std::condition_variable progressed_;
    media::ReadAhead timeline_;
    media::PageCache cache_;
    std::optional<Interval<Frames>> loop_;
    Interval<Frames> prepared_;
    Frames plannedAt_;
    Warnings failures_;
    bool stopping_ = false;
    std::vector<std::thread> threads_;
};

AudioPool::AudioPool(std::size_t budgetBytes)
    : implementation_(std::make_unique<Implementation>(budgetBytes)) {}

AudioPool::~AudioPool() = default;

std::shared_ptr<const AudioSource> AudioPool::open(const Path& file, int sampleRate) {
    return implementation_->open(file, sampleRate);
}

void AudioPool::setCues(std::vector<AudioCue> cues, int sampleRate) {
    implementation_->setTimeline({std::move(cues), sampleRate});
}

void AudioPool::setLoop(std::optional<Interval<Frames>> loop) {
    implementation_->setLoop(loop);
}

void AudioPool::setPlayhead(Frames position) noexcept {
    implementation_->setPlayhead(position);
}

bool AudioPool::prepare(Interval<Frames> span, std::chrono::milliseconds patience) {
    return implementation_->prepare(span, patience);
}

Warnings AudioPool::takeFailures() {
    return implementation_->takeFailures();
}

std::size_t AudioPool::bytesHeld() const {
    return implementation_->bytesHeld();
}

} // namespace stretto
