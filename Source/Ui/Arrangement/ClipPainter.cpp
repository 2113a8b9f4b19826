#include "Ui/Arrangement/ClipPainter.h"

#include "Ui/Arrangement/Miniature.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

constexpr int clipCorner = 3;

struct ClipInView {
    const Clip* clip = nullptr;
    ClipBox box{};
    juce::Colour ink{};
    bool isSelected = false;
    bool isMissing = false;
};

/// From `silent` at the bottom of `area` to `loud` at its top, with shade above.
void paintFade(Canvas& canvas, juce::Rectangle<int> area, int silent, int loud) {
    if (std::abs(loud - silent) < 2)
        return;
    const auto ramp = canvas.fine(area.withLeft(std::min(silent, loud)).withRight(std::max(silent, loud)));
    const auto top = static_cast<float>(ramp.getY());
    const auto yAt = [&](int x) {
        const float along = static_cast<float>(x - ramp.getX()) / static_cast<float>(ramp.getWidth());
        return top + static_cast<float>(ramp.getHeight()) * (silent < loud ? 1 - along : along);
    };
    const Ink shade = theme::seam.withAlpha(0.4f);
    const Ink line = theme::text.withAlpha(0.7f);
    const auto shown = ramp.getIntersection(canvas.fineView());
    for (int x = shown.getX(); x < shown.getRight(); ++x) {
        const auto [high, low] = std::minmax({yAt(x), yAt(x + 1)});
        canvas.strokeFine(x, top, high, shade);
        canvas.strokeFine(x, high, std::max(low, high + canvas.scale()), line);
    }
}

/// Like "×0.5 +7". Empty when the clip plays its material as it is.
std::string clipBadge(const Clip& clip, bool withGain) {
    const auto signOf = [](double value) { return std::string(value < 0 ? " −" : " +"); };
    const ClipShape shape = shapeOf(clip) ? *shapeOf(clip) : ClipShape{};
    std::string badge = clip.mute ? " muted" : "";
    if (const AudioClip* audio = clip.audio(); audio && audio->bpm)
        badge += " " + shortNumber(*audio->bpm) + " bpm";
    if (clip.audio() && clip.audio()->reversed)
        badge += " reversed";
    if (shape.speed != 1)
        badge += " " + speedQuantity.text(shape.speed);
    if (shape.pitch != 0)
        badge += signOf(shape.pitch) + shortNumber(std::abs(shape.pitch));
    if (shape.gainDb != 0 && withGain)
        badge += signOf(shape.gainDb) + fmt::format("{:.1f} dB", std::abs(shape.gainDb));
    return badge.erase(0, 1);
}

/// Where there is little room the name gives way, since the badge is what tells like clips apart.
void paintTitle(Canvas& canvas, const Session& session, const ShownTrack& track, const ClipInView& shown,
                Ink ink) {
    auto area = shown.box.bounds.withHeight(std::min(ClipBox::titleHeight, shown.box.bounds.getHeight()));
    area = area.withLeft(std::max(0, area.getX())).withTrimmedLeft(theme::halfGap + 1).withTrimmedRight(1);
    if (area.getWidth() < 2 * theme::gap)
        return;
    const std::string badge = clipBadge(*shown.clip, shown.isSelected || area.getWidth() > 24 * theme::gap);
    const int room =
        area.getWidth() - (badge.empty() ? 0 : canvas.write(badge, theme::caption, {}, ink) + theme::gap);
    if (room >= 2 * theme::gap) {
        const std::string name =
            (shown.isMissing ? "Missing: " : "") + clipTitle(session, *track.track, *shown.clip);
        const int width = canvas.write(name, theme::strongCaption, area.withWidth(room), ink);
        area.removeFromLeft(std::min(room, width) + theme::halfGap + 1);
    }
    if (!badge.empty())
        canvas.write(badge, theme::caption, area, ink);
}

std::vector<ClipInView> clipsInView(const Canvas& canvas, Timeline& timeline, const ShownTrack& track,
                                    int laneHeight) {
    Session& session = timeline.session;
    std::vector<ClipInView> clips;
    for (const ClipBox& box :
         clipBoxes(timeline, track->id, canvas.view().getHorizontalRange(), laneHeight)) {
        const Clip& clip = track->clips[box.index];
        const bool isMissing = clip.audio() != nullptr && session.waveforms().hasFailed(clip.audio()->file);
        juce::Colour ink = isMissing ? theme::danger : inkOf(track);
        if (clip.mute)
            ink = theme::disabledText.interpolatedWith(ink, 0.15f);
        clips.push_back({&clip, box, ink, session.isClipSelected({track->id, box.index}), isMissing});
    }
    return clips;
}

/// Where clips overlap, and so add up, the lane is lighter.
void paintBodies(Canvas& canvas, const std::vector<ClipInView>& clips) {
    int coveredTo = INT_MIN;
    for (const ClipInView& shown : clips) {
        const auto body = shown.box.bounds;
        const float strength = (shown.isSelected ? 0.34f : 0.2f) + (shown.box.tier > 0 ? 0.12f : 0);
        canvas.fillRounded(body, theme::well.interpolatedWith(shown.ink, strength), clipCorner);
        if (shown.box.tier > 0)
            continue;
        if (coveredTo > body.getX())
            canvas.fill(body.withRight(std::min(coveredTo, body.getRight())),
                        theme::well.interpolatedWith(shown.ink, 0.46f));
        coveredTo = std::max(coveredTo, body.getRight());
    }
}

void paintFace(Canvas& canvas, Timeline& timeline, const ShownTrack& track, const ClipInView& shown) {
    const ClipBox& box = shown.box;
    const bool isLabelledStrip = box.tier > 0 && box.bounds.getHeight() >= 12;
    const int margin = std::min(shown.clip->midi() ? 4 : 2, box.content.getHeight() / 6);
    paintMaterial(canvas, timeline, *shown.clip, track.transform, box.span, box.content.reduced(0, margin),
                  isLabelledStrip ? shown.ink.withAlpha(0.5f) : shown.ink.brighter(0.15f));
    if (isLabelledStrip)
        paintTitle(canvas, timeline.session, track, shown, theme::text);
    if (box.content == box.bounds)
        return;

    const auto strip = box.bounds.withHeight(ClipBox::titleHeight);
    juce::Colour colour = shown.ink == theme::disabledText ? theme::neutral : shown.ink;
    if (shown.clip->mute)
        colour = theme::raised.interpolatedWith(shown.ink, 0.2f);
    // It sets the strip off from that of a clip underneath.
    canvas.fill(strip.translated(-1, 0).withWidth(1), theme::well);
    canvas.fillRounded(strip, colour, clipCorner);
    canvas.fill(strip.withTrimmedTop(clipCorner), colour);
    paintTitle(canvas, timeline.session, track, shown, shown.clip->mute ? theme::dimText : theme::seam);
}

} // namespace

void paintClips(Canvas& canvas, Timeline& timeline, const ShownTrack& track, int laneHeight,
                std::optional<std::size_t> pointedAt) {
    const std::vector<ClipInView> clips = clipsInView(canvas, timeline, track, laneHeight);
    paintBodies(canvas, clips);
    for (const ClipInView& shown : clips)
        paintFace(canvas, timeline, track, shown);
    for (const ClipInView& shown : clips) {
        const ClipBox& box = shown.box;
        paintFade(canvas, box.content, box.content.getX(), box.unfaded.getStart());
        paintFade(canvas, box.content, box.content.getRight(), box.unfaded.getEnd());
        if (box.hasHandles && (shown.isSelected || pointedAt == box.index))
            for (const auto handle :
                 {box.fadeHandle(ClipEdge::start), box.fadeHandle(ClipEdge::end), box.gainHandle})
                canvas.fillRounded(handle, theme::text, 2);
        if (shown.isSelected)
            canvas.outline(box.bounds, theme::text);
    }
}

void paintMetatrack(Canvas& canvas, Timeline& timeline, const ShownTrack& metatrack, int laneHeight) {
    const std::optional<Interval<Beats>> extent = timeline.stacks.extentOf(metatrack->id);
    if (!extent || extent->empty())
        return;
    const auto bounds = boundsInLane(timeline.axis, *extent, laneHeight);
    canvas.fillRounded(bounds, theme::well.interpolatedWith(inkOf(metatrack), 0.1f), clipCorner);
    canvas.outline(bounds, inkOf(metatrack).withAlpha(0.55f));
    paintContents(canvas, timeline, metatrack, bounds.reduced(0, theme::halfGap));
}

void paintLanding(juce::Graphics& g, const Timeline& timeline, const Landing& landing) {
    const juce::Range<int> row =
        landing.track.empty()
            ? juce::Range<int>::withStartAndLength(landing.y - theme::minRowHeight / 2, theme::minRowHeight)
            : timeline.rows.rowsOf(landing.track);
    const auto bounds =
        boundsInLane(timeline.axis, landing.span, row.getLength())
            .translated(0, row.getStart())
            .getIntersection({0, row.getStart(), timeline.sheet.getWidth() + theme::gap, row.getLength()});
    fillRounded(g, bounds, theme::well.interpolatedWith(landing.colour, 0.3f).withAlpha(0.85f), clipCorner);
    outlineRounded(g, bounds, landing.colour, clipCorner);
    drawText(g, landing.title + (landing.track.empty() ? ", on a new track" : ""),
             bounds.withTrimmedLeft(theme::gap).withWidth(2 * theme::headerWidth), theme::strongCaption,
             theme::text);
}

} // namespace stretto::ui
