#include "Media/Pool/OpenReaders.h"

namespace stretto::media {

void OpenReaders::keep(const std::shared_ptr<PagedSource>& source, std::unique_ptr<StereoReader> reader) {
    constexpr std::size_t mostOpen = 128;
    const std::scoped_lock lock(mutex_);
    idle_.push_front({source, std::move(reader)});
    if (idle_.size() > mostOpen)
        idle_.pop_back();
}

void OpenReaders::closeAll() {
    const std::scoped_lock lock(mutex_);
    idle_.clear();
}

std::unique_ptr<StereoReader> OpenReaders::take(const std::shared_ptr<PagedSource>& source) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(idle_, [&](const Idle& idle) {
        return !idle.source.owner_before(source) && !source.owner_before(idle.source);
    });
    if (found == idle_.end())
        return nullptr;
    std::unique_ptr<StereoReader> reader = std::move(found->reader);
    idle_.erase(found);
    return reader;
}

} // namespace stretto::media
