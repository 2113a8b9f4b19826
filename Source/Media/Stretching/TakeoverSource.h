#pragma once

#include "Media/Stretching/PreviewSource.h"
#include "Media/Stretching/StoredSource.h"

namespace stretto::media {

/// Plays the best version of a stretch wherever that is ready, and the preview elsewhere. A reader that goes
/// from one to the other hears a crossfade.
class TakeoverSource final : public PooledSource {
public:
    explicit TakeoverSource(StretchRender render);

    Frames length() const noexcept override { return best_->length(); }
    bool read(Frames start, const AudioBlock& block) const noexcept override;
    std::array<PagedSource*, 2> suppliersOf(std::int64_t index) override;
    bool hasFailed() const noexcept override { return preview_->hasFailed(); }

    const std::shared_ptr<StoredSource>& best() const { return best_; }

private:
    /// A fade is a count of frames, from 0 for the preview alone to this for the best alone.
    static constexpr int fadeFrames = 1024;

    /// Many clips may read at once and none says who it is, so each is known by where its last read ended.
    class RecentReads {
    public:
        std::optional<int> fadeAt(Frames end) const noexcept;
        void add(Frames end, int fade) noexcept;

    private:
        static constexpr unsigned capacity = 128;

        std::atomic<unsigned> count_{0};
        /// Each has an end and its fade in one word.
        std::array<std::atomic<std::uint64_t>, capacity> reads_{};
    };

    bool readFading(Frames start, const AudioBlock& block, int fade, int direction) const noexcept;

    std::shared_ptr<PreviewSource> preview_;
    std::shared_ptr<StoredSource> best_;
    mutable RecentReads recent_;
};

} // namespace stretto::media
