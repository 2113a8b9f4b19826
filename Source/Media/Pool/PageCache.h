#pragma once

#include "Media/Pool/PageStock.h"

#include <deque>
#include <list>
#include <unordered_map>

namespace stretto::media {

/// Decides which pages are in memory, and which to load next. It does no I/O, and is not thread-safe.
class PageCache {
public:
    /// A page to fill, and then to give back to finish().
    struct Job {
        std::shared_ptr<PagedSource> source;
        std::int64_t index;
        std::shared_ptr<Page> page;
    };

    explicit PageCache(std::size_t budgetBytes) : capacity_(budgetBytes / sizeof(Page)) {}

    /// Wants all of `required`, whatever the budget, and then as many of `expected` as fit. Their sources
    /// must live until the next call.
    void want(const std::vector<PageId>& required, const std::vector<PageId>& expected);
    /// Whether every required page can be read, or never will be.
    bool hasRequired();
    bool isSatisfied() const { return missing_.empty() && entries_.size() <= allowance_; }

    /// The most urgent page, in the memory of the least recently wanted one if the budget is used up.
    /// Nothing if no page is missing, or no room can be made just now. A sequential source has one job at
    /// a time.
    std::optional<Job> takeJob();
    /// Unless it has filled its page, the next want() can ask for that again.
    void finish(Job job, bool isFilled);

    /// See PageStock.
    void setPrefersHugePages(bool prefers) { stock_.prefersHugePages = prefers; }
    std::size_t bytesHeld() const { return entries_.size() * sizeof(Page); }

private:
    struct Entry {
        std::shared_ptr<PagedSource> source;
        std::int64_t index;
        std::uint64_t lastWanted;
        bool loaded = false;
    };

    struct Sequence {
        std::shared_ptr<PagedSource> source;
        bool isLoading = false;
    };

    std::deque<PageId>::iterator findNext();
    void restUnwanted(const std::vector<PageId>& required, const std::vector<PageId>& expected);
    /// Evicts down to that many pages if it can.
    void shrinkTo(std::size_t pages);

    PageStock stock_;
    std::size_t capacity_;
    /// The capacity, or the number of required pages when that is more.
    std::size_t allowance_ = 0;
    /// Counts the calls of want().
    std::uint64_t round_ = 0;
    /// Pages that are loaded or loading, the least recently wanted first.
    std::list<Entry> entries_;
    std::unordered_map<PageId, std::list<Entry>::iterator, PageIdHash> places_;
    std::deque<PageId> missing_;
    /// The required pages not yet seen to be there.
    std::deque<PageId> awaited_;
    /// The sequential sources that have had a job since they last rested.
    std::unordered_map<const PagedSource*, Sequence> sequences_;
};

} // namespace stretto::media
