#include "Ui/Arrangement/ClipPainter.h"

#include "Ui/Arrangement/Miniature.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

constexpr int clipTitleHeight = 15;
constexpr int clipCorner = 3;

juce::Rectangle<int> boundsOfSpan(const TimeAxis& axis, Interval<Beats> span, int laneHeight, int minWidth) {
    const int left = axis.pixelOf(span.start);
    return {left, 1, std::max(minWidth, axis.pixelOf(span.end) - left - 1), laneHeight - 3};
}

/// Rounds only the ends, since a path as wide as the window is slow to fill.
void fillClipBody(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour) {
    if (area.getWidth() < 4 * clipCorner) {
        fillBox(g, area, colour);
        return;
    }
    fillRounded(g, area.withWidth(2 * clipCorner), colour, clipCorner);
    fillRounded(g, area.withLeft(area.getRight() - 2 * clipCorner), colour, clipCorner);
    g.fillRect(area.reduced(clipCorner, 0));
}

void paintFades(juce::Graphics& g, const ClipBox& box, bool withHandles) {
    const auto area = box.content.toFloat();
    const auto paintFade = [&](float edge, float full) {
        if (std::abs(edge - full) < 2)
            return;
        juce::Path shade;
        shade.addTriangle(edge, area.getBottom(), edge, area.getY(), full, area.getY());
        g.setColour(theme::seam.withAlpha(0.4f));
        g.fillPath(shade);
        g.setColour(theme::text.withAlpha(0.7f));
        g.drawLine(edge, area.getBottom(), full, area.getY());
    };
    paintFade(area.getX(), static_cast<float>(box.unfaded.getStart()));
    paintFade(area.getRight(), static_cast<float>(box.unfaded.getEnd()));
    if (withHandles)
        for (const ClipEdge edge : {ClipEdge::start, ClipEdge::end})
            fillRounded(g, box.fadeHandle(edge), theme::text, 2);
}

bool isMissing(Session& session, const Clip& clip) {
    return clip.audio() != nullptr && session.waveforms().hasFailed(clip.audio()->file);
}

/// Its file, its metatrack or its track.
std::string clipTitle(Session& session, const ShownTrack& track, const Clip& clip) {
    if (const AudioClip* audio = clip.audio())
        return (isMissing(session, clip) ? "Missing: " : "") + audio->file.filename().string();
    return clip.metatrack() ? session.track(clip.metatrack()->metatrack)->label() : track->label();
}

/// Like "×0.5 +7". Empty when the clip plays its material as it is.
std::string clipBadge(const Clip& clip) {
    const ClipShape* shape = shapeOf(clip);
    std::string badge;
    if (const AudioClip* audio = clip.audio(); audio && audio->bpm)
        badge += " " + shortNumber(*audio->bpm) + " bpm";
    if (shape && shape->speed != 1)
        badge += " " + speedQuantity.text(shape->speed);
    if (shape && shape->pitch != 0)
        badge += (shape->pitch < 0 ? " −" : " +") + shortNumber(std::abs(shape->pitch));
    return badge.erase(0, 1);
}

/// Where there is little room the name gives way, since the badge is what tells like clips apart.
void paintTitle(juce::Graphics& g, const std::string& name, const std::string& badge,
                juce::Rectangle<int> area) {
    area = area.withLeft(std::max(0, area.getX())).withTrimmedLeft(theme::halfGap + 1).withTrimmedRight(1);
    const int room = area.getWidth() - (badge.empty() ? 0 : textWidth(badge, theme::caption) + theme::gap);
    if (room > 2 * theme::gap) {
        const int width = std::min(room, textWidth(name, theme::strongCaption) + 1);
        drawText(g, name, area.removeFromLeft(width), theme::strongCaption, theme::seam);
        area.removeFromLeft(theme::halfGap + 1);
    }
    if (area.getWidth() > theme::gap)
        drawText(g, badge, area, theme::caption, theme::seam);
}

struct ClipInView {
    const Clip* clip = nullptr;
    ClipBox box{};
    juce::Colour ink{};
    bool isSelected = false;
};

/// From left to right.
std::vector<ClipInView> clipsInView(const juce::Graphics& g, const Timeline& timeline,
                                    const ShownTrack& track, int laneHeight) {
    std::vector<ClipInView> clips;
    for (std::size_t index = 0; index < track->clips.size(); ++index) {
        const Clip& clip = track->clips[index];
        if (timeline.axis.pixelOf(track.transform.toOuter(clip.start)) > g.getClipBounds().getRight())
            continue;
        if (const ClipBox box = boxOf(timeline, track, clip, laneHeight);
            g.clipRegionIntersects(box.bounds.expanded(1, 0)))
            clips.push_back({&clip, box, isMissing(timeline.session, clip) ? theme::danger : inkOf(track),
                             timeline.session.selectedClip() == ClipRef{track->id, index}});
    }
    std::ranges::stable_sort(clips, {}, [](const ClipInView& each) { return each.box.span.start; });
    return clips;
}

/// Where clips overlap, and so add up, the lane is lighter.
void paintBodies(juce::Graphics& g, const std::vector<ClipInView>& clips) {
    int coveredTo = INT_MIN;
    for (const ClipInView& shown : clips) {
        const auto body = nearView(g, shown.box.bounds, theme::gap);
        fillClipBody(g, body, theme::well.interpolatedWith(shown.ink, shown.isSelected ? 0.34f : 0.2f));
        if (coveredTo > body.getX())
            fillBox(g, body.withRight(std::min(coveredTo, body.getRight())),
                    theme::well.interpolatedWith(shown.ink, 0.46f));
        coveredTo = std::max(coveredTo, body.getRight());
    }
}

void paintTitleStrip(juce::Graphics& g, Session& session, const ShownTrack& track, const ClipInView& shown) {
    const auto strip = shown.box.bounds.withHeight(clipTitleHeight);
    // It sets the strip off from that of a clip underneath.
    fillBox(g, strip.translated(-1, 0).withWidth(1), theme::well);
    fillClipBody(g, nearView(g, strip, theme::gap),
                 shown.ink == theme::disabledText ? theme::neutral : shown.ink);
    g.fillRect(nearView(g, strip).withTrimmedTop(clipCorner));
    paintTitle(g, clipTitle(session, track, *shown.clip), clipBadge(*shown.clip), strip);
}

} // namespace

juce::Rectangle<int> ClipBox::fadeHandle(ClipEdge edge) const {
    const int x = edge == ClipEdge::start ? unfaded.getStart() : unfaded.getEnd();
    return juce::Rectangle(x - handleSize / 2, content.getY(), handleSize, handleSize)
        .constrainedWithin(content);
}

ClipBox boxOf(const Timeline& timeline, const ShownTrack& track, const Clip& clip, int laneHeight) {
    const TempoMap& tempo = *timeline.session.project().tempo;
    ClipBox box{timeline.session.timing().span(clip, track.transform)};
    // A clip whose length cannot be known still has to be seen, and deleted.
    box.bounds = boundsOfSpan(timeline.axis, box.span, laneHeight, box.span.empty() ? 160 : 2);
    const bool hasTitle = clip.midi() == nullptr || laneHeight >= 60;
    box.content = box.bounds.withTrimmedTop(hasTitle ? clipTitleHeight : 0);
    box.unfaded = box.bounds.getHorizontalRange();
    if (const ClipShape* shape = shapeOf(clip); shape && !box.span.empty()) {
        const auto pixelAfter = [&](Beats beat, Seconds time) {
            return box.unfaded.clipValue(timeline.axis.pixelOf(tempo.beatAt(tempo.secondsAt(beat) + time)));
        };
        box.unfaded = {pixelAfter(box.span.start, shape->fadeIn), pixelAfter(box.span.end, -shape->fadeOut)};
    }
    return box;
}

void paintClips(juce::Graphics& g, Timeline& timeline, const ShownTrack& track, int laneHeight) {
    const std::vector<ClipInView> clips = clipsInView(g, timeline, track, laneHeight);
    paintBodies(g, clips);
    for (const ClipInView& shown : clips) {
        if (shown.box.content != shown.box.bounds)
            paintTitleStrip(g, timeline.session, track, shown);
        const int margin = shown.clip->midi() ? 4 : 2;
        paintMaterial(g, timeline, *shown.clip, track.transform, shown.box.content.reduced(0, margin),
                      shown.ink.brighter(0.15f));
    }
    for (const ClipInView& shown : clips) {
        if (!shown.clip->midi() && !isMissing(timeline.session, *shown.clip))
            paintFades(g, shown.box, shown.isSelected);
        if (shown.isSelected)
            outlineRounded(g, nearView(g, shown.box.bounds, theme::gap), theme::text, clipCorner);
    }
}

void paintMetatrack(juce::Graphics& g, Timeline& timeline, const ShownTrack& metatrack, int laneHeight) {
    const std::optional<Interval<Beats>> extent = extentOf(timeline.session, metatrack->id);
    if (!extent)
        return;
    const auto bounds = boundsOfSpan(timeline.axis, *extent, laneHeight, 2);
    const auto body = nearView(g, bounds, theme::gap);
    fillClipBody(g, body, theme::well.interpolatedWith(inkOf(metatrack), 0.1f));
    outlineRounded(g, body, inkOf(metatrack).withAlpha(0.55f), clipCorner);
    paintContents(g, timeline, metatrack, bounds.reduced(0, theme::halfGap));
}

void paintLanding(juce::Graphics& g, const Timeline& timeline, const Landing& landing, int laneHeight) {
    const ShownTrack& source = timeline.session.track(landing.metatrack);
    const Beats length = extentOf(timeline.session, landing.metatrack).value_or(Interval<Beats>{}).length() *
                         timeline.session.outline().tracks()[source.parent].transform.speed /
                         timeline.session.track(landing.track).transform.speed;
    const auto bounds = boundsOfSpan(timeline.axis, {landing.start, landing.start + length}, laneHeight, 2);
    const auto body = nearView(g, bounds, theme::gap);
    fillRounded(g, body, theme::well.interpolatedWith(source.colour, 0.3f).withAlpha(0.85f), clipCorner);
    outlineRounded(g, body, source.colour, clipCorner);
    drawText(g, source->label() + (landing.track.empty() ? ", on a new track" : ""),
             bounds.withTrimmedLeft(theme::gap).withWidth(theme::headerWidth), theme::strongCaption,
             theme::text);
}

} // namespace stretto::ui
