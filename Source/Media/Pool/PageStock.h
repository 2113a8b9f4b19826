#pragma once

#include "Media/Pool/PagedSource.h"

namespace stretto::media {

/// The memory for pages. It is got in slabs and written at once, so that it takes few page faults, and none
/// on the audio thread. What is given back is used again before more is got. Not thread-safe.
class PageStock {
public:
    /// They are quicker to get, which suits a render. But when the system ages or moves one, its reader
    /// stalls.
    bool prefersHugePages = false;

    /// It holds anything.
    std::shared_ptr<Page> take();
    void giveBack(std::shared_ptr<Page> page) { spare_.push_back(std::move(page)); }

private:
    /// Each keeps its slab alive.
    std::vector<std::shared_ptr<Page>> spare_;
};

} // namespace stretto::media
