#pragma once

#include "Media/Pool/FileSource.h"
#include "Media/Pool/SourceDirectory.h"
#include "Media/Stretch.h"
#include "Media/Stretching/StretchCache.h"

namespace stretto::media {

/// Makes the pool's sources, and gives equal requests the same one. Thread-safe. Its calls throw an Error.
class Sources {
public:
    explicit Sources(Path stretchFolder) : cache_(std::make_shared<StretchCache>(std::move(stretchFolder))) {}

    std::shared_ptr<FileSource> open(const Path& file, int sampleRate);
    std::shared_ptr<PooledSource> openStretched(const Path& file, int sampleRate, const Stretch& stretch,
                                                StretchQuality quality);
    void forgetUnused();

private:
    std::shared_ptr<StretchCache> cache_;
    SourceDirectory<FileSource> files_;
    SourceDirectory<PooledSource> previewed_;
    SourceDirectory<PooledSource> rendered_;
};

} // namespace stretto::media
