#include "Media/Pool/PageCache.h"

#include <unordered_set>
#include <utility>

namespace stretto::media {

void PageCache::want(const std::vector<PageId>& required, const std::vector<PageId>& expected) {
    ++round_;
    missing_.clear();
    std::size_t wanted = 0;
    std::unordered_set<PageId, PageIdHash> queued;
    const auto add = [&](PageId page) {
        if (const auto place = places_.find(page); place != places_.end()) {
            if (std::exchange(place->second->lastWanted, round_) != round_) {
                entries_.splice(entries_.end(), entries_, place->second);
                ++wanted;
            }
        } else if (!page.source->hasFailed() && queued.insert(page).second) {
            missing_.push_back(page);
            ++wanted;
        }
    };
    for (const PageId page : required)
        add(page);
    for (const PageId page : expected)
        if (wanted < capacity_)
            add(page);

    awaited_.assign(required.begin(), required.end());
    allowance_ = std::max(capacity_, wanted);
    shrinkTo(allowance_);
    restUnwanted(required, expected);
}

void PageCache::restUnwanted(const std::vector<PageId>& required, const std::vector<PageId>& expected) {
    if (sequences_.empty())
        return;
    std::unordered_set<const PagedSource*> wanted;
    for (const auto* pages : {&required, &expected})
        for (const PageId page : *pages)
            wanted.insert(page.source);
    std::erase_if(sequences_, [&](const auto& entry) {
        const bool rests = !entry.second.isLoading && !wanted.contains(entry.first);
        if (rests)
            entry.second.source->rest();
        return rests;
    });
}

bool PageCache::hasRequired() {
    for (; !awaited_.empty(); awaited_.pop_front()) {
        const auto place = places_.find(awaited_.front());
        if ((place == places_.end() || !place->second->loaded) && !awaited_.front().source->hasFailed())
            return false;
    }
    return true;
}

std::deque<PageId>::iterator PageCache::findNext() {
    while (!missing_.empty() && missing_.front().source->hasFailed())
        missing_.pop_front();
    return std::ranges::find_if(missing_, [this](PageId missing) {
        const auto sequence = sequences_.find(missing.source);
        return !missing.source->hasFailed() && (sequence == sequences_.end() || !sequence->second.isLoading);
    });
}

std::optional<PageCache::Job> PageCache::takeJob() {
    const auto next = findNext();
    shrinkTo(next == missing_.end() ? allowance_ : allowance_ - 1);
    if (next == missing_.end() || entries_.size() >= allowance_)
        return std::nullopt;

    const PageId page = *next;
    Job job{page.source->shared_from_this(), page.index, stock_.take()};
    places_[page] = entries_.insert(entries_.end(), {job.source, job.index, round_});
    missing_.erase(next);
    if (job.source->isSequential())
        sequences_[page.source] = {job.source, true};
    return job;
}

void PageCache::finish(Job job, bool isFilled) {
    if (job.source->isSequential())
        sequences_[job.source.get()].isLoading = false;
    const auto place = places_.find({job.source.get(), job.index});
    if (isFilled) {
        job.source->install(job.index, std::move(job.page));
        place->second->loaded = true;
    } else {
        stock_.giveBack(std::move(job.page));
        entries_.erase(place->second);
        places_.erase(place);
    }
}

void PageCache::shrinkTo(std::size_t pages) {
    for (auto entry = entries_.begin(); entries_.size() > pages && entry != entries_.end();) {
        if (entry->lastWanted == round_)
            break;
        if (auto evicted = entry->source->evict(entry->index)) {
            stock_.giveBack(std::move(evicted));
            places_.erase({entry->source.get(), entry->index});
            entry = entries_.erase(entry);
        } else {
            ++entry;
        }
    }
}

} // namespace stretto::media
