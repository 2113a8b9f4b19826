#pragma once

#include "Media/Pool/PagedSource.h"

#include <map>
#include <mutex>

namespace stretto::media {

/// Finds the source that a file already has, for as long as anything holds it. Thread-safe.
class SourceDirectory {
public:
    /// Makes a new one if there is none, or the file has changed or failed since. Throws an Error.
    std::shared_ptr<PagedSource> open(const Path& file, int sampleRate);
    void forgetUnused();

private:
    std::mutex mutex_;
    std::map<std::pair<std::string, int>, std::weak_ptr<PagedSource>> sources_;
};

} // namespace stretto::media
