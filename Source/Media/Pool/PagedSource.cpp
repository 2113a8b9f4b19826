#include "Media/Pool/PagedSource.h"

namespace stretto::media {

PagedSource::PagedSource(Path file, int sampleRate)
    : file_(std::move(file)),
      stamp_(stampOf(file_)),
      audio_(examine(InputFile(file_))),
      rates_{audio_.info.sampleRate, sampleRate} {
    constexpr int mostDays = 30;
    if (audio_.info.length() > Seconds{mostDays * 24 * 60 * 60})
        throw Error("it is more than {} days long", mostDays);
    if (sampleRate < 1)
        throw Error("it cannot be played at {} Hz", sampleRate);
    length_ = rates_.lengthOf(audio_.info.frames);
    slots_ = std::vector<Slot>((length_.value + Page::frames - 1) / Page::frames);
}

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
        block.copy(slot.page->block().slice(offset, block.frames));
    else
        block.clear();
    slot.state.fetch_sub(Slot::oneReader, std::memory_order_release);
    return present;
}

void PagedSource::install(std::int64_t index, std::unique_ptr<Page> page) {
    slots_[index].page = std::move(page);
    slots_[index].state.fetch_or(Slot::present, std::memory_order_release);
}

std::unique_ptr<Page> PagedSource::evict(std::int64_t index) {
    unsigned unread = Slot::present;
    if (!slots_[index].state.compare_exchange_strong(unread, 0, std::memory_order_acquire))
        return nullptr;
    return std::move(slots_[index].page);
}

std::unique_ptr<StereoReader> PagedSource::openReader() const {
    checkUnchanged();
    return std::make_unique<StereoReader>(InputFile(file_), audio_);
}

void PagedSource::load(std::int64_t index, StereoReader& reader, Page& page) const {
    readResampled(reader, rates_, Frames{index * Page::frames}, page.block());
    checkUnchanged();
}

void PagedSource::checkUnchanged() const {
    if (stampOf(file_) != stamp_)
        throw Error("it has changed since it was opened");
}

} // namespace stretto::media
