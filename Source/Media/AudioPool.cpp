#include "Media/AudioPool.h"

#include "Media/Pool/OpenReaders.h"
#include "Media/Pool/PageCache.h"
#include "Media/Pool/ReadAhead.h"
#include "Media/Pool/Sources.h"
#include "Media/Stretching/BackgroundRenders.h"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>

namespace stretto {

using namespace std::chrono_literals;

class AudioPool::Implementation {
public:
    Implementation(std::size_t budgetBytes, Path stretchFolder)
        : sources_(std::move(stretchFolder)), background_(threadCount()), cache_(budgetBytes) {
        for (unsigned index = 0; index < threadCount(); ++index)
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

    media::Sources& sources() { return sources_; }
    std::size_t stretchesPending() { return background_.pending(); }

    void setTimeline(media::ReadAhead timeline, Listener listener) {
        background_.setCues(timeline.cues(), playhead());
        {
            const std::scoped_lock lock(mutex_);
            cache_.setPrefersHugePages(listener == Listener::render);
            std::swap(timeline_, timeline);
            plan();
        }
        workArrived_.notify_all();
        sources_.forgetUnused();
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
            if (Clock::now() >= deadline)
                return false;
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

    static unsigned threadCount() { return std::clamp(std::thread::hardware_concurrency() / 2, 2U, 4U); }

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
            if (!Interval<Frames>{plannedAt_, plannedAt_ + planLifetime}.contains(playhead()) ||
                background_.takeProgress())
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
        std::optional<std::string> failure;
        bool filled = false;
        try {
            filled = job->source->load(job->index, *job->page, readers_);
        } catch (const std::exception& error) {
            failure = fmt::format("{}: {}", job->source->file().string(), error.what());
        }
        lock.lock();
        if (failure && job->source->markFailed())
            failures_.push_back(std::move(*failure));
        cache_.finish(std::move(*job), filled);
        if (!filled && !failure)
            plan();
        if (cache_.hasRequired())
            progressed_.notify_all();
        return true;
    }

    media::Sources sources_;
    media::BackgroundRenders background_;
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

AudioPool::AudioPool(std::size_t budgetBytes, Path stretchFolder)
    : implementation_(std::make_unique<Implementation>(budgetBytes, std::move(stretchFolder))) {}

AudioPool::~AudioPool() = default;

std::shared_ptr<const AudioSource> AudioPool::open(const Path& file, int sampleRate) {
    return implementation_->sources().open(file, sampleRate);
}

std::shared_ptr<const AudioSource> AudioPool::openStretched(const Path& file, int sampleRate,
                                                            const Stretch& stretch, StretchQuality quality) {
    return implementation_->sources().openStretched(file, sampleRate, stretch, quality);
}

void AudioPool::setCues(std::vector<AudioCue> cues, int sampleRate, Listener listener) {
    implementation_->setTimeline({std::move(cues), sampleRate, listener}, listener);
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

std::size_t AudioPool::stretchesPending() const {
    return implementation_->stretchesPending();
}

} // namespace stretto
