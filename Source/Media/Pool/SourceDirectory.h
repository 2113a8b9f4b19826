#pragma once

#include "Media/Pool/PagedSource.h"

#include <functional>
#include <mutex>
#include <unordered_map>

namespace stretto::media {

/// Finds the source that some audio already has, for as long as anything holds it. Thread-safe.
template <typename Source>
class SourceDirectory {
public:
    /// Calls `make` if no source has that identity, or the one that has it has failed.
    std::shared_ptr<Source> find(const std::string& identity,
                                 const std::function<std::shared_ptr<Source>()>& make) {
        std::unique_lock lock(mutex_);
        if (auto known = findSound(identity))
            return known;
        lock.unlock();
        std::shared_ptr<Source> made = make();
        lock.lock();
        // Another thread may have made one meanwhile.
        if (auto known = findSound(identity))
            return known;
        sources_[identity] = made;
        return made;
    }

    void forgetUnused() {
        const std::scoped_lock lock(mutex_);
        std::erase_if(sources_, [](const auto& entry) { return entry.second.expired(); });
    }

private:
    std::shared_ptr<Source> findSound(const std::string& identity) {
        const std::shared_ptr<Source> known = sources_[identity].lock();
        return known && !known->hasFailed() ? known : nullptr;
    }

    std::mutex mutex_;
    std::unordered_map<std::string, std::weak_ptr<Source>> sources_;
};

} // namespace stretto::media
