#pragma once

#include "Media/AudioPool.h"
#include "Media/Pool/PagedSource.h"

namespace stretto::media {

/// Works out which pages the timeline needs, and how soon. It keeps the cues' sources alive.
class ReadAhead {
public:
    ReadAhead() = default;
    ReadAhead(std::vector<AudioCue> cues, int sampleRate, Listener listener);

    bool empty() const { return cues_.empty(); }
    /// In order of their starts.
    const std::vector<AudioCue>& cues() const { return cues_; }

    /// The pages that playing `span` reads, soonest first. Here and below, a page may come more than once.
    std::vector<PageId> pagesFor(Interval<Frames> span) const;
    /// Those for the next few seconds of playing, soonest first, and then those for the loop's start.
    std::vector<PageId> pagesAfter(Frames playhead, std::optional<Interval<Frames>> loop) const;

private:
    struct Need {
        Frames deadline;
        PageId page;
    };

    /// The start of `span` is `delay` away from being played.
    void collect(Interval<Frames> span, Frames delay, std::vector<Need>& needs) const;
    static std::vector<PageId> soonestFirst(std::vector<Need> needs);

    /// In order of their starts, and beside each the latest end so far.
    std::vector<AudioCue> cues_;
    std::vector<Frames> latestEnds_;
    Frames second_;
    Frames horizon_;
    /// Declicking reads a little to either side of where a live playhead jumps.
    Frames readBehind_;
    Frames readPast_;
};

} // namespace stretto::media
