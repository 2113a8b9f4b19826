#pragma once

#include "Media/Stretching/StretchRender.h"

namespace stretto::media {

/// The best version of a stretch, rendered only as far as its pages are asked for.
class RenderedSource final : public PagedSource {
public:
    explicit RenderedSource(StretchRender render)
        : PagedSource(render.recipe()->original().file(), render.recipe()->length()),
          render_(std::move(render)) {}

    bool load(std::int64_t index, Page& page, OpenReaders& readers) override {
        return render_.stepTowards(index, page, readers) != StretchRender::Step::onTheWay;
    }
    bool isSequential() const override { return true; }
    void rest() override { render_.rest(); }

private:
    StretchRender render_;
};

} // namespace stretto::media
