#include "Media/Pool/PageStock.h"

#include "Core/HugePages.h"

namespace stretto::media {
namespace {

struct alignas(hugePageBytes) Slab {
    std::array<Page, hugePageBytes / sizeof(Page)> pages;
};

} // namespace

std::shared_ptr<Page> PageStock::take() {
    if (spare_.empty()) {
        const std::shared_ptr<Slab> slab = std::make_unique_for_overwrite<Slab>();
        if (prefersHugePages)
            preferHugePages(slab.get(), sizeof(Slab));
        for (Page& page : slab->pages) {
            page.block().clear();
            spare_.emplace_back(slab, &page);
        }
    }
    std::shared_ptr<Page> page = std::move(spare_.back());
    spare_.pop_back();
    return page;
}

} // namespace stretto::media
