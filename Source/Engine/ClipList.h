#pragma once

#include "Engine/SignalBuffer.h"
#include "Media/AudioPool.h"

namespace stretto {

/// An audio clip, in frames.
struct ClipRegion {
    AudioCue cue{};
    /// What its fades belong to. The cue is less when a metatrack clip cuts it.
    Interval<Frames> whole{};
    float gain = 1;
    Frames fadeIn{};
    Frames fadeOut{};
};

/// One track's audio clips. It has no position of its own, so it can be read anywhere at any time.
class ClipList {
public:
    ClipList() = default;
    explicit ClipList(std::vector<ClipRegion> regions);

    bool empty() const noexcept { return regions_.empty(); }

    /// Audio thread. Adds what the clips play in `span` to `sum`. Returns false if the disk was late.
    bool addTo(SignalBuffer& sum, Interval<Frames> span, SignalBuffer& scratch) const noexcept {
        return add(sum, span, span.end, scratch);
    }
    /// Likewise, but only the clips that began before it.
    bool addThoseUnderWay(SignalBuffer& sum, Interval<Frames> span, SignalBuffer& scratch) const noexcept {
        return add(sum, span, span.start, scratch);
    }

private:
    bool add(SignalBuffer& sum, Interval<Frames> span, Frames startingBefore,
             SignalBuffer& scratch) const noexcept;

    /// In order of their starts.
    std::vector<ClipRegion> regions_;
    /// The latest end among each region and those before it.
    std::vector<Frames> latestEnds_;
};

} // namespace stretto
