#include "Media/Stretching/TakeoverSource.h"

#include "Media/Stretching/Crossfade.h"

namespace stretto::media {
namespace {

constexpr unsigned fadeBits = 16;

std::uint64_t wordForRead(Frames end) noexcept {
    return static_cast<std::uint64_t>(end.value) << fadeBits;
}

} // namespace

std::optional<int> TakeoverSource::RecentReads::fadeAt(Frames end) const noexcept {
    const unsigned count = count_.load(std::memory_order_relaxed);
    for (unsigned age = 1; age <= std::min(count, capacity); ++age) {
        const std::uint64_t fade =
            reads_[(count - age) % capacity].load(std::memory_order_relaxed) ^ wordForRead(end);
        if (fade <= fadeFrames)
            return static_cast<int>(fade);
    }
    return std::nullopt;
}

void TakeoverSource::RecentReads::add(Frames end, int fade) noexcept {
    reads_[count_.fetch_add(1, std::memory_order_relaxed) % capacity].store(
        wordForRead(end) | static_cast<unsigned>(fade), std::memory_order_relaxed);
}

TakeoverSource::TakeoverSource(StretchRender render)
    : preview_(std::make_shared<PreviewSource>(render.recipe())),
      best_(std::make_shared<StoredSource>(std::move(render))) {}

std::array<PagedSource*, 2> TakeoverSource::suppliersOf(std::int64_t index) {
    const std::int64_t ready = best_->pagesReady();
    // A reader that overtakes the render needs both versions of its last page, to fade back.
    const bool bestGoesOn = std::min(index + 1, Page::countFor(length()) - 1) < ready;
    return {!bestGoesOn || preview_->holds(index) ? preview_.get() : nullptr,
            index < ready ? best_.get() : nullptr};
}

bool TakeoverSource::read(Frames start, const AudioBlock& block) const noexcept {
    const Interval<Frames> span{start, start + Frames{block.frames}};
    // Enough to finish a fade back to the preview, in whole blocks.
    constexpr Frames notice{fadeFrames + 2 * maxBlockFrames};
    const bool wantsBest =
        best_->holds({start, span.end + notice}) || (best_->holds(span) && !preview_->holds(span));
    const int target = wantsBest ? fadeFrames : 0;
    const int fade = recent_.fadeAt(start).value_or(target);
    if (fade != target && best_->holds(span) && preview_->holds(span)) {
        const int direction = wantsBest ? 1 : -1;
        recent_.add(span.end, std::clamp(fade + direction * block.frames, 0, fadeFrames));
        return readFading(start, block, fade, direction);
    }
    recent_.add(span.end, target);
    return wantsBest ? best_->read(start, block) : preview_->read(start, block);
}

bool TakeoverSource::readFading(Frames start, const AudioBlock& block, int fade,
                                int direction) const noexcept {
    bool complete = preview_->read(start, block);
    std::array<float, maxBlockFrames> left{};
    std::array<float, maxBlockFrames> right{};
    for (int done = 0; done < block.frames; done += maxBlockFrames) {
        const AudioBlock best{left.data(), right.data(), std::min(maxBlockFrames, block.frames - done)};
        complete = best_->read(start + Frames{done}, best) && complete;
        crossfade(block.slice(done, best.frames), best,
                  static_cast<float>(fade + direction * done) / fadeFrames,
                  static_cast<float>(direction) / fadeFrames);
    }
    return complete;
}

} // namespace stretto::media
