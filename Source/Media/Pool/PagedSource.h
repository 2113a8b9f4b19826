#pragma once

#include "Media/AudioSource.h"
#include "Media/Pool/Resampling.h"

#include <atomic>

namespace stretto::media {

/// The unit in which audio is loaded, held and dropped.
struct Page {
    static constexpr int frames = 16'384;

    AudioBlock block() noexcept { return {left.data(), right.data(), frames}; }

    std::array<float, frames> left;
    std::array<float, frames> right;
};

/// One version of a file at one rate, as a table of pages of which any may be absent. Any number of threads
/// may read() while one at a time calls install() and evict().
class PagedSource final : public AudioSource, public std::enable_shared_from_this<PagedSource> {
public:
    /// Examines the file, and closes it again. Throws an Error, as do openReader() and load().
    PagedSource(Path file, int sampleRate);

    Frames length() const noexcept override { return length_; }
    bool read(Frames start, const AudioBlock& block) const noexcept override;

    const Path& file() const { return file_; }
    FileStamp stamp() const { return stamp_; }

    std::unique_ptr<StereoReader> openReader() const;
    /// Any thread, with a reader of its own.
    void load(std::int64_t index, StereoReader& reader, Page& page) const;

    void install(std::int64_t index, std::unique_ptr<Page> page);
    /// Null if the page is being read at this moment, and then it stays.
    std::unique_ptr<Page> evict(std::int64_t index);

    /// From now on absent pages are silence rather than late. Returns whether this is news.
    bool markFailed() { return !failed_.exchange(true); }
    bool hasFailed() const noexcept { return failed_; }

private:
    /// One word holds both whether the page is there and how many are reading it. So a reader learns the one
    /// as it adds itself to the other, and never waits or retries.
    struct Slot {
        static constexpr unsigned present = 1;
        static constexpr unsigned oneReader = 2;

        mutable std::atomic<unsigned> state{0};
        std::unique_ptr<Page> page{};
    };

    void checkUnchanged() const;
    bool readFromPage(std::int64_t index, int offset, const AudioBlock& block) const noexcept;

    Path file_;
    FileStamp stamp_;
    EncodedAudio audio_;
    RateChange rates_;
    Frames length_;
    std::vector<Slot> slots_;
    std::atomic<bool> failed_{false};
};

/// Valid while something else keeps the source alive.
struct PageId {
    PagedSource* source = nullptr;
    std::int64_t index = 0;

    bool operator==(const PageId&) const = default;
};

struct PageIdHash {
    std::size_t operator()(PageId id) const noexcept {
        return std::hash<const PagedSource*>{}(id.source) * 8191 + static_cast<std::size_t>(id.index);
    }
};

} // namespace stretto::media
