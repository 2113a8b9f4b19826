#include "Media/Pool/ReadAhead.h"

namespace stretto::media {
namespace {

constexpr int secondsAhead = 5;

/// The pool made every source, and alone changes them.
PooledSource& pooledSourceOf(const AudioCue& cue) {
    return const_cast<PooledSource&>(static_cast<const PooledSource&>(*cue.source));
}

} // namespace

ReadAhead::ReadAhead(std::vector<AudioCue> cues, int sampleRate, Listener listener)
    : cues_(std::move(cues)),
      second_(sampleRate),
      horizon_(listener == Listener::live ? second_ * secondsAhead : Frames{std::int64_t{2} * Page::frames}),
      readBehind_(listener == Listener::live ? 8192 : 0),
      readPast_(listener == Listener::live ? 1024 : 0) {
    std::erase_if(cues_, [](const AudioCue& cue) {
        return cue.span.empty() || !dynamic_cast<const PooledSource*>(cue.source.get());
    });
    std::ranges::sort(cues_, {}, [](const AudioCue& cue) { return cue.span.start; });
    Frames latest = -never;
    for (const AudioCue& cue : cues_) {
        latest = std::max(latest, cue.span.end + readPast_);
        latestEnds_.push_back(latest);
    }
}

void ReadAhead::collect(Interval<Frames> span, Frames delay, std::vector<Need>& needs) const {
    const Interval<Frames> reach{span.start - readBehind_, span.end + readPast_};
    const auto firstHeard = std::ranges::upper_bound(latestEnds_, reach.start) - latestEnds_.begin();
    for (const AudioCue& cue : std::span(cues_).subspan(firstHeard)) {
        if (cue.span.start >= reach.end)
            break;
        const Interval<Frames> heard = reach.intersection({cue.span.start, cue.span.end + readPast_});
        // A frame of the source sounds at `origin` plus its number, or just before `origin` less its number.
        const Frames origin = cue.reversed ? cue.span.end + cue.offset : cue.span.start - cue.offset;
        const auto stretch = (cue.reversed ? Interval<Frames>{origin - heard.end, origin - heard.start}
                                           : Interval<Frames>{heard.start - origin, heard.end - origin})
                                 .intersection({{}, cue.source->length()});
        if (stretch.empty())
            continue;
        for (auto index = stretch.start.value / Page::frames; index * Page::frames < stretch.end.value;
             ++index) {
            const Frames pageStart{index * Page::frames};
            const Frames entered =
                cue.reversed ? origin - pageStart - Frames{Page::frames} : origin + pageStart;
            for (PagedSource* supplier : pooledSourceOf(cue).suppliersOf(index))
                if (supplier)
                    needs.push_back({delay + std::max(entered, heard.start) - span.start, {supplier, index}});
        }
    }
}

std::vector<PageId> ReadAhead::soonestFirst(std::vector<Need> needs) {
    std::ranges::stable_sort(needs, {}, &Need::deadline);
    std::vector<PageId> pages(needs.size());
    std::ranges::transform(needs, pages.begin(), &Need::page);
    return pages;
}

std::vector<PageId> ReadAhead::pagesFor(Interval<Frames> span) const {
    std::vector<Need> needs;
    if (!span.empty())
        collect(span, {}, needs);
    return soonestFirst(std::move(needs));
}

std::vector<PageId> ReadAhead::pagesAfter(Frames playhead, std::optional<Interval<Frames>> loop) const {
    const bool loops = loop && !loop->empty();
    const Frames untilWrap =
        loops && playhead <= loop->end ? std::min(horizon_, loop->end - playhead) : horizon_;

    std::vector<Need> needs;
    collect({playhead, playhead + untilWrap}, {}, needs);
    if (loops) {
        const Frames afterWrap = std::min(loop->length(), std::max(second_, horizon_ - untilWrap));
        collect({loop->start, loop->start + afterWrap}, untilWrap, needs);
        // Just after a wrap, what lies behind the playhead is the loop's end.
        if (Interval<Frames>{loop->start, loop->start + readBehind_}.contains(playhead))
            collect({loop->end, loop->end}, {}, needs);
        // The loop may be switched off at the last moment.
        if (untilWrap < horizon_)
            collect({loop->end, loop->end + second_}, horizon_, needs);
    }
    return soonestFirst(std::move(needs));
}

} // namespace stretto::media
