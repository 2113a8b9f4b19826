#include "Engine/ClipList.h"

namespace stretto {
namespace {

/// `audio` begins `elapsed` frames into the whole region.
void applyFades(const ClipRegion& region, Frames elapsed, const AudioBlock& audio) {
    const Frames length = region.whole.length();
    if (elapsed >= region.fadeIn && length - elapsed - Frames{audio.frames} >= region.fadeOut)
        return;
    const auto share = [](Frames done, Frames whole) {
        return done < whole ? static_cast<double>(done.value) / static_cast<double>(whole.value) : 1.0;
    };
    for (int frame = 0; frame < audio.frames; ++frame) {
        const Frames at = elapsed + Frames{frame};
        const auto gain = static_cast<float>(share(at, region.fadeIn) * share(length - at, region.fadeOut));
        audio.left[frame] *= gain;
        audio.right[frame] *= gain;
    }
}

bool readRegion(const ClipRegion& region, Frames elapsed, const AudioBlock& audio) {
    const AudioCue& cue = region.cue;
    const Frames intoSource = cue.reversed ? cue.span.length() - elapsed - Frames{audio.frames} : elapsed;
    const bool wasReady = cue.source->read(cue.offset + intoSource, audio);
    if (cue.reversed)
        for (float* side : audio.channels())
            std::reverse(side, side + audio.frames);
    applyFades(region, cue.span.start - region.whole.start + elapsed, audio);
    return wasReady;
}

} // namespace

ClipList::ClipList(std::vector<ClipRegion> regions) : regions_(std::move(regions)) {
    std::ranges::stable_sort(regions_, {}, [](const ClipRegion& region) { return region.cue.span.start; });
    Frames latest = -never;
    for (const ClipRegion& region : regions_)
        latestEnds_.push_back(latest = std::max(latest, region.cue.span.end));
}

bool ClipList::add(SignalBuffer& sum, Interval<Frames> span, Frames startingBefore,
                   SignalBuffer& scratch) const noexcept {
    bool wasReady = true;
    const auto frames = static_cast<int>(span.length().value);
    const auto first = std::ranges::upper_bound(latestEnds_, span.start) - latestEnds_.begin();
    for (const ClipRegion& region : std::span(regions_).subspan(first)) {
        if (region.cue.span.start >= startingBefore)
            break;
        const Interval<Frames> heard = region.cue.span.intersection(span);
        if (heard.empty())
            continue;
        const bool isAllThereIs = sum.isSilent() && heard == span && region.gain == 1;
        const AudioBlock audio =
            (isAllThereIs ? sum : scratch).overwrite(static_cast<int>(heard.length().value));
        wasReady = readRegion(region, heard.start - region.cue.span.start, audio) && wasReady;
        if (!isAllThereIs)
            addWithGain(
                audio, region.gain,
                sum.samples(frames).slice(static_cast<int>((heard.start - span.start).value), audio.frames));
    }
    return wasReady;
}

} // namespace stretto
