#pragma once

#include "Core/Files.h"
#include "Media/AudioSource.h"

#include <atomic>
#include <memory>

namespace stretto::media {

/// The unit in which audio is loaded, held and dropped.
struct alignas(64) Page {
    static constexpr int frames = 16'384;

    /// How many it takes to hold that much.
    static std::int64_t countFor(Frames length) noexcept { return (length.value + frames - 1) / frames; }

    AudioBlock block() noexcept { return {left.data(), right.data(), frames}; }

    /// For a source that keeps its samples in a form of its own.
    std::uint8_t* bytes() noexcept { return reinterpret_cast<std::uint8_t*>(this); }

    std::array<float, frames> left;
    std::array<float, frames> right;
};

class OpenReaders;
class PagedSource;

/// Any source that the pool gives out.
class PooledSource : public AudioSource {
public:
    /// Whose page of that number must be loaded for it to play, as things stand. Either may be null.
    virtual std::array<PagedSource*, 2> suppliersOf(std::int64_t index) = 0;
    virtual bool hasFailed() const noexcept = 0;
};

/// Audio as a table of pages, of which any may be absent. Any number of threads may read() while one at a
/// time calls install() and evict().
class PagedSource : public PooledSource, public std::enable_shared_from_this<PagedSource> {
public:
    Frames length() const noexcept final { return length_; }
    bool read(Frames start, const AudioBlock& block) const noexcept final;
    std::array<PagedSource*, 2> suppliersOf(std::int64_t /*index*/) final { return {this, nullptr}; }

    /// Where the audio comes from.
    const Path& file() const { return file_; }

    /// Fills the page, or returns false to be asked again: no call works for long, so that a page that is
    /// no longer wanted costs little. Throws an Error if the file fails.
    virtual bool load(std::int64_t index, Page& page, OpenReaders& readers) = 0;
    /// Whether load() carries something over from call to call, and so is for one thread at a time.
    virtual bool isSequential() const { return false; }
    /// Frees what load() carries over.
    virtual void rest() {}

    bool holds(std::int64_t index) const noexcept;
    /// Whether all of `span` that lies within the source can be read.
    bool holds(Interval<Frames> span) const noexcept;
    void install(std::int64_t index, std::shared_ptr<Page> page);
    /// Null if the page is being read at this moment, and then it stays.
    std::shared_ptr<Page> evict(std::int64_t index);

    /// From now on absent pages are silence rather than late. Returns whether this is news.
    bool markFailed() { return !failed_.exchange(true); }
    bool hasFailed() const noexcept final { return failed_; }

protected:
    PagedSource(Path file, Frames length);

    /// Audio thread. Fills `block` from that frame of a page that load() has filled.
    virtual void copyOut(Page& page, int offset, const AudioBlock& block) const noexcept {
        block.copy(page.block().slice(offset, block.frames));
    }

private:
    /// One word holds both whether the page is there and how many are reading it. So a reader learns the one
    /// as it adds itself to the other, and never waits or retries.
    struct Slot {
        static constexpr unsigned present = 1;
        static constexpr unsigned oneReader = 2;

        mutable std::atomic<unsigned> state{0};
        std::shared_ptr<Page> page{};
    };

    bool readFromPage(std::int64_t index, int offset, const AudioBlock& block) const noexcept;

    Path file_;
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
