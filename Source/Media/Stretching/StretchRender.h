#pragma once

#include "Media/Stretching/StretchCache.h"
#include "Media/Stretching/StretchRuns.h"

namespace stretto::media {

/// The best version of a stretch. It is always made from its first page on, so that it is always the same.
class StretchRender {
public:
    enum class Step {
        /// It made an earlier page, which it had to pass.
        onTheWay,
        stored,
        /// The page is filled, but the cache did not take it.
        notStored
    };

    StretchRender(std::shared_ptr<const StretchRecipe> recipe, std::shared_ptr<StretchCache> cache,
                  std::string_view identity);

    const std::shared_ptr<const StretchRecipe>& recipe() const { return recipe_; }

    /// Any thread may call these two.
    std::int64_t pagesStored() const { return cache_->pagesStored(name_); }
    bool loadStored(std::int64_t index, Page& page) const { return cache_->load(name_, index, page); }

    /// One thread at a time may call these two. This does at most one page's work, and throws an Error if
    /// the file fails.
    Step stepTowards(std::int64_t index, Page& page, OpenReaders& readers);
    void rest() { runs_.clear(); }

private:
    std::shared_ptr<const StretchRecipe> recipe_;
    std::shared_ptr<StretchCache> cache_;
    std::string name_;
    StretchRuns runs_;
};

} // namespace stretto::media
