#include "Ui/Arrangement/ClipBox.h"

namespace stretto::ui {
namespace {

/// A clip whose length cannot be known still has to be seen, and deleted.
constexpr int unknownClipWidth = 160;
constexpr int clipHandleSize = 7;

/// The lower tiers are strips along the bottom, which take no more than three fifths of the lane.
juce::Rectangle<int> withinTier(juce::Rectangle<int> bounds, const StackedClip& clip) {
    constexpr int thinnest = 4;
    if (clip.lowerTiers == 0)
        return bounds;
    const int shown = std::clamp(bounds.getHeight() * 3 / 5 / thinnest, 1, clip.lowerTiers);
    const int strip =
        std::min({ClipBox::titleHeight + 1, bounds.getHeight() / 4, bounds.getHeight() * 3 / 5 / shown});
    const auto top = bounds.withTrimmedBottom(shown * strip);
    if (clip.tier == 0)
        return top;
    return bounds.withY(top.getBottom() + (std::min(clip.tier, shown) - 1) * strip + 1).withHeight(strip - 1);
}

ClipBox boxOf(const Timeline& timeline, const Clip& clip, const StackedClip& stacked, int laneHeight) {
    ClipBox box{stacked, withinTier(boundsInLane(timeline.axis, stacked.span, laneHeight), stacked)};
    const int leastForTitle = clip.midi() && clip.name.empty() ? 57 : ClipBox::titleHeight + theme::gap;
    box.content =
        box.bounds.withTrimmedTop(box.bounds.getHeight() >= leastForTitle ? ClipBox::titleHeight : 0);
    box.unfaded = box.bounds.getHorizontalRange();
    const ClipShape* shape = shapeOf(clip);
    if (!shape || box.span.empty())
        return box;

    const TempoMap& tempo = *timeline.session.project().tempo;
    const auto pixelAfter = [&](Beats beat, Seconds time) {
        return box.unfaded.clipValue(timeline.axis.pixelOf(tempo.beatAt(tempo.secondsAt(beat) + time)));
    };
    if (shape->fadeIn + shape->fadeOut > Seconds{0})
        box.unfaded = {pixelAfter(box.span.start, shape->fadeIn), pixelAfter(box.span.end, -shape->fadeOut)};
    box.hasHandles = box.tier == 0 && box.bounds.getWidth() >= 3 * clipHandleSize;
    if (const auto seen = box.unfaded.getIntersectionWith({0, timeline.sheet.getWidth()});
        box.hasHandles && seen.getLength() >= 7 * clipHandleSize)
        box.gainHandle = {seen.getStart() + seen.getLength() / 2 - clipHandleSize, box.content.getY(),
                          2 * clipHandleSize, 5};
    return box;
}

} // namespace

juce::Rectangle<int> ClipBox::fadeHandle(ClipEdge edge) const {
    const int x = edge == ClipEdge::start ? unfaded.getStart() : unfaded.getEnd();
    return juce::Rectangle(x - clipHandleSize / 2, content.getY(), clipHandleSize, clipHandleSize)
        .constrainedWithin(content);
}

juce::Rectangle<int> boundsInLane(const TimeAxis& axis, Interval<Beats> span, int laneHeight) {
    const int left = axis.pixelOf(span.start);
    return {left, 1, span.empty() ? unknownClipWidth : std::max(2, axis.pixelOf(span.end) - left - 1),
            laneHeight - 3};
}

std::vector<ClipBox> clipBoxes(Timeline& timeline, const TrackId& track, juce::Range<int> columns,
                               int laneHeight) {
    const TimeAxis& axis = timeline.axis;
    const std::vector<Clip>& clips = timeline.session.track(track)->clips;
    std::vector<ClipBox> boxes;
    for (const StackedClip& stacked :
         timeline.stacks.around(track, {axis.beatAt(columns.getStart() - unknownClipWidth),
                                        axis.beatAt(columns.getEnd() + 1)})) {
        const juce::Rectangle<int> bounds = boundsInLane(axis, stacked.span, laneHeight);
        const bool addsNothing = !boxes.empty() && bounds.getWidth() <= 2 &&
                                 boxes.back().tier == stacked.tier &&
                                 bounds.getHorizontalRange() == boxes.back().bounds.getHorizontalRange();
        if (bounds.getRight() > columns.getStart() && !addsNothing)
            boxes.push_back(boxOf(timeline, clips[stacked.index], stacked, laneHeight));
    }
    return boxes;
}

std::string clipTitle(const Session& session, const Track& track, const Clip& clip) {
    if (!clip.name.empty())
        return clip.name;
    if (clip.audio())
        return clip.audio()->file.filename().string();
    return clip.metatrack() ? session.track(clip.metatrack()->metatrack)->label() : track.label();
}

} // namespace stretto::ui
