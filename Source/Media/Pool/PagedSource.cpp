#include "Media/Pool/PagedSource.h"

namespace stretto::media {

PagedSource::PagedSource(Path file, Frames length)
    : file_(std::move(file)), length_(length), slots_(Page::countFor(length)) {}

bool PagedSource::read(Frames start, const AudioBlock& block) const noexcept {
    const auto inFile = Interval<Frames>{start, start + Frames{block.frames}}.intersection({{}, length_});
    if (inFile.length() != Frames{block.frames})
        block.clear();
    bool complete = true;
    for (std::int64_t frame = inFile.start.value; frame < inFile.end.value;) {
        const auto offset = static_cast<int>(frame % Page::frames);
        const auto count =
            static_cast<int>(std::min<std::int64_t>(Page::frames - offset, inFile.end.value - frame));
        if (!readFromPage(frame / Page::frames, offset,
                          block.slice(static_cast<int>(frame - start.value), count)))
            complete = false;
        frame += count;
    }
    return complete || hasFailed();
}

bool PagedSource::readFromPage(std::int64_t index, int offset, const AudioBlock& block) const noexcept {
    const Slot& slot = slots_[index];
    const bool present =
        (slot.state.fetch_add(Slot::oneReader, std::memory_order_acquire) & Slot::present) != 0;
    if (present)
        copyOut(*slot.page, offset, block);
    else
        block.clear();
    slot.state.fetch_sub(Slot::oneReader, std::memory_order_release);
    return present;
}

bool PagedSource::holds(std::int64_t index) const noexcept {
    return index >= 0 && index < std::ssize(slots_) &&
           (slots_[index].state.load(std::memory_order_relaxed) & Slot::present) != 0;
}

bool PagedSource::holds(Interval<Frames> span) const noexcept {
    span = span.intersection({{}, length_});
    for (auto index = span.start.value / Page::frames; index < Page::countFor(span.end); ++index)
        if (!holds(index))
            return false;
    return true;
}

void PagedSource::install(std::int64_t index, std::shared_ptr<Page> page) {
    slots_[index].page = std::move(page);
    slots_[index].state.fetch_or(Slot::present, std::memory_order_release);
}

std::shared_ptr<Page> PagedSource::evict(std::int64_t index) {
    unsigned unread = Slot::present;
    if (!slots_[index].state.compare_exchange_strong(unread, 0, std::memory_order_acquire))
        return nullptr;
    return std::move(slots_[index].page);
}

} // namespace stretto::media
