#pragma once

#include "Media/Pool/PagedSource.h"

#include <list>
#include <mutex>

namespace stretto::media {

/// Keeps the files that were read last open, and no more, so that descriptors do not run out. Thread-safe.
class OpenReaders {
public:
    /// Throws an Error if the file fails.
    void load(const std::shared_ptr<PagedSource>& source, std::int64_t index, Page& page);
    void closeAll();

private:
    struct Idle {
        std::weak_ptr<PagedSource> source;
        std::unique_ptr<StereoReader> reader;
    };

    std::unique_ptr<StereoReader> take(const std::shared_ptr<PagedSource>& source);

    std::mutex mutex_;
    /// The most recently used first.
    std::list<Idle> idle_;
};

} // namespace stretto::media
