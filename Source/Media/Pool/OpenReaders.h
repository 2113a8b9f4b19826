#pragma once

#include "Media/Decoding/StereoReader.h"
#include "Media/Pool/PagedSource.h"

#include <list>
#include <mutex>

namespace stretto::media {

/// Keeps the files that were read last open, and no more, so that descriptors do not run out. Thread-safe.
class OpenReaders {
public:
    /// Null if none is idle.
    std::unique_ptr<StereoReader> take(const std::shared_ptr<PagedSource>& source);
    void keep(const std::shared_ptr<PagedSource>& source, std::unique_ptr<StereoReader> reader);
    void closeAll();

private:
    struct Idle {
        std::weak_ptr<PagedSource> source;
        std::unique_ptr<StereoReader> reader;
    };

    std::mutex mutex_;
    /// The most recently used first.
    std::list<Idle> idle_;
};

} // namespace stretto::media
