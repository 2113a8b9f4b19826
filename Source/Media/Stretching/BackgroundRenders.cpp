#include "Media/Stretching/BackgroundRenders.h"

#include "Core/ThreadPriority.h"
#include "Media/Stretching/TakeoverSource.h"

#include <map>
#include <utility>

namespace stretto::media {

BackgroundRenders::~BackgroundRenders() {
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_)
        thread.join();
}

std::vector<BackgroundRenders::Task> BackgroundRenders::tasksFor(const std::vector<AudioCue>& cues,
                                                                 Frames playhead) {
    std::vector<Task> tasks;
    std::map<const TakeoverSource*, std::size_t> places;
    for (const bool passed : {false, true})
        for (const AudioCue& cue : cues) {
            const auto* source = dynamic_cast<const TakeoverSource*>(cue.source.get());
            if (!source || (cue.span.end <= playhead) != passed)
                continue;
            const auto [place, isNew] = places.try_emplace(source, tasks.size());
            if (isNew)
                tasks.push_back({source->best()});
            // The preview is needed up to a page before the render's end, and declicking reads past a cue.
            const Frames end = cue.offset + cue.span.length() + Frames{Page::frames} * 2;
            std::int64_t& pagesCued = tasks[place->second].pagesCued;
            pagesCued = std::max(pagesCued, Page::countFor(std::min(end, source->length())));
        }
    return tasks;
}

void BackgroundRenders::setCues(const std::vector<AudioCue>& cues, Frames playhead) {
    std::vector<Task> tasks = tasksFor(cues, playhead);
    const std::scoped_lock lock(mutex_);
    for (const Task& old : std::exchange(tasks_, std::move(tasks)))
        if (old.isPending() && !beingRendered_.contains(old.source.get()))
            stopUnlessPending(*old.source);
    while (!tasks_.empty() && threads_.size() < threadCount_)
        threads_.emplace_back([this] { run(); });
    changed_.notify_all();
}

std::size_t BackgroundRenders::pending() {
    const std::scoped_lock lock(mutex_);
    return static_cast<std::size_t>(std::ranges::count_if(tasks_, &Task::isPending));
}

void BackgroundRenders::run() {
    // A page that is lost from the cache makes its task pending again, with no notice.
    constexpr std::chrono::milliseconds watchInterval{250};
    lowerThreadPriority();
    std::unique_lock lock(mutex_);
    while (!stopping_) {
        const auto next = std::ranges::find_if(tasks_, [this](const Task& task) {
            return task.isPending() && !beingRendered_.contains(task.source.get());
        });
        if (next != tasks_.end()) {
            step(std::shared_ptr(next->source), lock);
            continue;
        }
        if (beingRendered_.empty())
            readers_.closeAll();
        if (tasks_.empty())
            changed_.wait(lock);
        else
            changed_.wait_for(lock, watchInterval);
    }
}

void BackgroundRenders::step(const std::shared_ptr<StoredSource>& source,
                             std::unique_lock<std::mutex>& lock) {
    beingRendered_.insert(source.get());
    lock.unlock();
    const bool canGoOn = source->renderMore(readers_);
    progressed_ = true;
    lock.lock();
    beingRendered_.erase(source.get());
    if (const auto task = std::ranges::find(tasks_, source, &Task::source); task != tasks_.end())
        task->abandoned = !canGoOn;
    stopUnlessPending(*source);
}

void BackgroundRenders::stopUnlessPending(StoredSource& source) {
    if (std::ranges::none_of(
            tasks_, [&](const Task& task) { return task.source.get() == &source && task.isPending(); }))
        source.stopRendering();
}

} // namespace stretto::media
