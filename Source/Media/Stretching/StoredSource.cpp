#include "Media/Stretching/StoredSource.h"

namespace stretto::media {

StoredSource::StoredSource(StretchRender render)
    : PagedSource(render.recipe()->original().file(), render.recipe()->length()),
      render_(std::move(render)),
      pagesReady_(render_.pagesStored()) {}

bool StoredSource::load(std::int64_t index, Page& page, OpenReaders& /*readers*/) {
    if (render_.loadStored(index, page))
        return true;
    for (std::int64_t ready = pagesReady_; ready > index;)
        if (pagesReady_.compare_exchange_weak(ready, index))
            break;
    return false;
}

bool StoredSource::renderMore(OpenReaders& readers) {
    std::int64_t next = pagesReady_;
    try {
        const StretchRender::Step step = render_.stepTowards(next, *std::make_unique<Page>(), readers);
        if (step == StretchRender::Step::stored)
            pagesReady_.compare_exchange_strong(next, next + 1);
        return step != StretchRender::Step::notStored;
    } catch (const std::exception&) {
        // The preview reads the same file, and reports it.
        return false;
    }
}

} // namespace stretto::media
