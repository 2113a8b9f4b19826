#include "Media/WaveformLibrary.h"

#include "Media/Peaks/OutlineCache.h"
#include "Media/Peaks/Outlining.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <unordered_map>

namespace stretto {

class WaveformLibrary::Implementation {
public:
    struct Knowledge {
        std::optional<media::FileStamp> stamp{};
        std::optional<Seconds> length{};
        std::shared_ptr<const Waveform> waveform{};
        bool failed = false;
    };

    Implementation(Path cacheFolder, std::function<void()> onReady)
        : cache_(std::move(cacheFolder)), onReady_(std::move(onReady)), thread_([this] { run(); }) {}

    ~Implementation() {
        {
            const std::scoped_lock lock(mutex_);
            stopping_ = true;
        }
        asked_.notify_one();
        thread_.join();
    }

    Implementation(const Implementation&) = delete;
    Implementation& operator=(const Implementation&) = delete;

    Knowledge ask(const Path& file) {
        const std::scoped_lock lock(mutex_);
        const auto [entry, isNew] = known_.try_emplace(file.native());
        if (isNew) {
            toExamine_.push_back(file);
            asked_.notify_one();
        }
        return entry->second;
    }

    void refresh() {
        const std::scoped_lock lock(mutex_);
        for (const auto& entry : known_)
            toExamine_.emplace_back(entry.first);
        asked_.notify_one();
    }

private:
    struct Tracing {
        Path file;
        media::FileStamp stamp;
        media::EncodedAudio audio;
    };

    void run() {
        while (examineAll()) {
            if (toTrace_.empty()) {
                std::unique_lock lock(mutex_);
                asked_.wait(lock, [this] { return stopping_ || !toExamine_.empty(); });
            } else {
                const Tracing next = std::move(toTrace_.front());
                toTrace_.pop_front();
                trace(next);
            }
        }
    }

    /// This is quick, so it goes before tracing and even interrupts it. Returns false when it is time to
    /// stop.
    bool examineAll() {
        std::unique_lock lock(mutex_);
        while (!stopping_ && !toExamine_.empty()) {
            const Path file = std::move(toExamine_.front());
            toExamine_.pop_front();
            lock.unlock();
            examine(file);
            lock.lock();
        }
        return !stopping_;
    }

    void examine(const Path& file) {
        try {
            const media::FileStamp stamp = media::stampOf(file);
            if (ask(file).stamp == stamp)
                return;
            if (auto outline = cache_.load(file, stamp)) {
                publishOutline(file, stamp, std::move(*outline));
            } else {
                toTrace_.push_back({file, stamp, media::examine(media::InputFile(file))});
                publish(file, {stamp, toTrace_.back().audio.info.length()});
            }
        } catch (const std::exception&) {
            publishFailure(file);
        }
    }

    void trace(const Tracing& job) {
        try {
            auto outline = media::traceOutline(media::InputFile(job.file), job.audio, [&] {
                return examineAll() && ask(job.file).stamp == job.stamp;
            });
            if (!outline)
                return;
            cache_.store(job.file, job.stamp, *outline);
            publishOutline(job.file, job.stamp, std::move(*outline));
        } catch (const std::exception&) {
            publishFailure(job.file);
        }
    }

    void publishOutline(const Path& file, media::FileStamp stamp, Waveform::Outline outline) {
        const auto waveform = std::make_shared<const Waveform>(std::move(outline));
        publish(file, {stamp, waveform->length(), waveform});
    }

    void publishFailure(const Path& file) {
        if (!ask(file).failed)
            publish(file, {.failed = true});
    }

    void publish(const Path& file, Knowledge knowledge) {
        {
            const std::scoped_lock lock(mutex_);
            std::swap(known_[file.native()], knowledge);
        }
        if (onReady_)
            onReady_();
    }

    media::OutlineCache cache_;
    std::function<void()> onReady_;
    /// Only the library's thread touches this.
    std::deque<Tracing> toTrace_;

    std::mutex mutex_;
    std::condition_variable asked_;
    std::unordered_map<Path::string_type, Knowledge> known_;
    std::deque<Path> toExamine_;
    bool stopping_ = false;
    std::thread thread_;
};

WaveformLibrary::WaveformLibrary(Path cacheFolder, std::function<void()> onReady)
    : implementation_(std::make_unique<Implementation>(std::move(cacheFolder), std::move(onReady))) {}

WaveformLibrary::~WaveformLibrary() = default;

std::shared_ptr<const Waveform> WaveformLibrary::find(const Path& file) {
    return implementation_->ask(file).waveform;
}

std::optional<Seconds> WaveformLibrary::findLength(const Path& file) {
    return implementation_->ask(file).length;
}

bool WaveformLibrary::hasFailed(const Path& file) {
    return implementation_->ask(file).failed;
}

void WaveformLibrary::refresh() {
    implementation_->refresh();
}

} // namespace stretto
