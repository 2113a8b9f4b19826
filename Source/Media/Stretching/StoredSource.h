#pragma once

#include "Media/Stretching/StretchRender.h"

namespace stretto::media {

/// The best version of a stretch, as far as the cache has it. Loading a page never waits for rendering.
class StoredSource final : public PagedSource {
public:
    explicit StoredSource(StretchRender render);

    /// The pages before this one can be loaded. It falls when one of them turns out to be lost.
    std::int64_t pagesReady() const { return pagesReady_; }
    bool load(std::int64_t index, Page& page, OpenReaders& readers) override;

    /// One thread at a time may call these two. This does a page's work towards the next one that is not
    /// ready, and returns false if it never will be.
    bool renderMore(OpenReaders& readers);
    void stopRendering() { render_.rest(); }

private:
    StretchRender render_;
    std::atomic<std::int64_t> pagesReady_;
};

} // namespace stretto::media
