#include "Media/Pool/SourceDirectory.h"

namespace stretto::media {

std::shared_ptr<PagedSource> SourceDirectory::open(const Path& file, int sampleRate) {
    const FileStamp stamp = stampOf(file);
    std::error_code error;
    const Path resolved = std::filesystem::canonical(file, error);
    const std::pair key{(error ? file : resolved).string(), sampleRate};
    const auto findCurrent = [&] {
        const auto known = sources_[key].lock();
        return known && known->stamp() == stamp && !known->hasFailed() ? known : nullptr;
    };

    std::unique_lock lock(mutex_);
    if (auto known = findCurrent())
        return known;
    lock.unlock();
    auto opened = std::make_shared<PagedSource>(key.first, sampleRate);
    lock.lock();
    // Another thread may have opened it meanwhile.
    if (auto known = findCurrent())
        return known;
    sources_[key] = opened;
    return opened;
}

void SourceDirectory::forgetUnused() {
    const std::scoped_lock lock(mutex_);
    std::erase_if(sources_, [](const auto& entry) { return entry.second.expired(); });
}

} // namespace stretto::media
