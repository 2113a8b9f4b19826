#include "Media/Stretching/StretchRender.h"

namespace stretto::media {

StretchRender::StretchRender(std::shared_ptr<const StretchRecipe> recipe, std::shared_ptr<StretchCache> cache,
                             std::string_view identity)
    : recipe_(std::move(recipe)), cache_(std::move(cache)), name_(StretchCache::nameFor(identity)) {}

StretchRender::Step StretchRender::stepTowards(std::int64_t index, Page& page, OpenReaders& readers) {
    if (loadStored(index, page))
        return Step::stored;
    std::optional<StretchRuns::Run> run = runs_.take(0, index);
    if (!run)
        run = {0, startStretching(*recipe_, StretchQuality::best, {})};
    run->stage->pull(page.block(), readers);
    const std::int64_t made = run->nextPage++;
    if (run->nextPage < Page::countFor(recipe_->length()))
        runs_.keep(std::move(*run));

    const bool stored = cache_->store(name_, made, page);
    if (made < index)
        return Step::onTheWay;
    return stored ? Step::stored : Step::notStored;
}

} // namespace stretto::media
