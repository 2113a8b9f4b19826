#include "Ui/Arrangement/ClipPainter.h"

#include "Core/Level.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

constexpr int clipTitleHeight = 15;
constexpr int clipCorner = 3;

juce::Rectangle<int> boundsOfSpan(const TimeAxis& axis, Interval<Beats> span, int laneHeight, int minWidth) {
    const int left = axis.pixelOf(span.start);
    return {left, 1, std::max(minWidth, axis.pixelOf(span.end) - left - 1), laneHeight - 3};
}

/// Cut down to a little more than is being drawn, so a clip of any length costs the same.
juce::Rectangle<int> nearView(const juce::Graphics& g, juce::Rectangle<int> area, int margin = 0) {
    const juce::Rectangle<int> view = g.getClipBounds();
    return area.getIntersection(
        {view.getX() - margin, area.getY(), view.getWidth() + 2 * margin, area.getHeight()});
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

juce::Colour inkOf(const ShownTrack& track) {
    return track.isAudible ? track.colour : theme::disabledText;
}

void paintWaveform(juce::Graphics& g, const Timeline& timeline, const AudioClip& clip, Interval<Beats> span,
                   juce::Rectangle<int> area) {
    const auto waveform = timeline.session.waveforms().find(clip.file);
    const TempoMap& tempo = *timeline.session.project().tempo;
    const Interval time{tempo.secondsAt(span.start), tempo.secondsAt(span.end)};
    if (!waveform || time.empty())
        return;
    const Seconds played = playedLength(clip, waveform->length());
    const auto elapsedAt = [&](int x) {
        return std::clamp(tempo.secondsAt(timeline.axis.beatAt(x)) - time.start, Seconds{0}, time.length());
    };
    const auto inFile = [&](Seconds elapsed) {
        const double share = elapsed.value / time.length().value;
        return clip.offset + played * (clip.reversed ? 1 - share : share);
    };
    const auto ramp = [](Seconds elapsed, Seconds fade) {
        return elapsed < fade ? elapsed.value / fade.value : 1;
    };

    const double gain = gainFromDb(clip.shape.gainDb);
    const double half = area.getHeight() / 2.0;
    Seconds from = elapsedAt(area.getX());
    for (int x = area.getX(); x < area.getRight(); ++x) {
        const Seconds to = elapsedAt(x + 1);
        const PeakRange peaks = waveform->peaks(clip.reversed ? Interval{inFile(to), inFile(from)}
                                                              : Interval{inFile(from), inFile(to)});
        const double scale =
            gain * ramp(from, clip.shape.fadeIn) * ramp(time.length() - from, clip.shape.fadeOut);
        const auto yOf = [&](float sample) {
            return area.getY() + juce::roundToInt(half * (1 - std::clamp(sample * scale, -1.0, 1.0)));
        };
        g.fillRect(x, yOf(peaks.high), 1, std::max(1, yOf(peaks.low) - yOf(peaks.high)));
        from = to;
    }
}

/// The notes or the waveform, in the current colour.
void paintMaterial(juce::Graphics& g, Timeline& timeline, const ShownTrack& track, const Clip& clip,
                   Interval<Beats> span, juce::Rectangle<int> area) {
    area = nearView(g, area);
    if (area.isEmpty())
        return;
    if (const MidiClip* midi = clip.midi())
        timeline.notePictures.of(midi->sequence)
            .paint(g, area, timeline.axis, track.transform.around({.offset = clip.start - midi->offset}));
    else if (const AudioClip* audio = clip.audio())
        paintWaveform(g, timeline, *audio, span, area);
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

} // namespace

juce::Rectangle<int> ClipBox::fadeHandle(ClipEdge edge) const {
    const int x = edge == ClipEdge::start ? unfaded.getStart() : unfaded.getEnd();
    return juce::Rectangle(x - handleSize / 2, content.getY(), handleSize, handleSize)
        .constrainedWithin(content);
}

ClipBox boxOf(const Timeline& timeline, const ShownTrack& track, const Clip& clip, int laneHeight) {
    const TempoMap& tempo = *timeline.session.project().tempo;
    ClipBox box{soundingSpan(clip, track.transform, tempo, timeline.session.audioLengths())};
    // A clip whose length cannot be known still has to be seen, and deleted.
    box.bounds = boundsOfSpan(timeline.axis, box.span, laneHeight, box.span.empty() ? 160 : 2);
    const bool hasTitle = clip.midi() == nullptr || laneHeight >= 60;
    box.content = box.bounds.withTrimmedTop(hasTitle ? clipTitleHeight : 0);
    box.unfaded = box.bounds.getHorizontalRange();
    if (const AudioClip* audio = clip.audio(); audio && !box.span.empty()) {
        const auto pixelAfter = [&](Beats beat, Seconds time) {
            return box.unfaded.clipValue(timeline.axis.pixelOf(tempo.beatAt(tempo.secondsAt(beat) + time)));
        };
        box.unfaded = {pixelAfter(box.span.start, audio->shape.fadeIn),
                       pixelAfter(box.span.end, -audio->shape.fadeOut)};
    }
    return box;
}

std::string clipTitle(const Session& session, const ShownTrack& track, const Clip& clip) {
    if (const AudioClip* audio = clip.audio())
        return audio->file.filename().string();
    return clip.metatrack() ? session.track(clip.metatrack()->metatrack)->label() : track->label();
}

void paintClip(juce::Graphics& g, Timeline& timeline, const ShownTrack& track, const Clip& clip,
               int laneHeight, bool isSelected) {
    if (timeline.axis.pixelOf(track.transform.toOuter(clip.start)) > g.getClipBounds().getRight())
        return;
    const ClipBox box = boxOf(timeline, track, clip, laneHeight);
    if (!g.clipRegionIntersects(box.bounds))
        return;
    const bool missing = isMissing(timeline.session, clip);
    const juce::Colour ink = missing ? theme::danger : inkOf(track);
    const auto body = nearView(g, box.bounds, theme::gap);
    fillClipBody(g, body, theme::well.interpolatedWith(ink, isSelected ? 0.34f : 0.2f));

    if (box.content != box.bounds) {
        const juce::Colour strip = track.isAudible || missing ? ink : theme::neutral;
        fillClipBody(g, body.withHeight(clipTitleHeight), strip);
        g.fillRect(body.withHeight(clipTitleHeight).withTrimmedTop(clipCorner));
        const auto title = box.bounds.withLeft(std::max(0, box.bounds.getX())).withHeight(clipTitleHeight);
        if (title.getWidth() > 3 * theme::gap)
            drawText(g, (missing ? "Missing: " : "") + clipTitle(timeline.session, track, clip),
                     title.reduced(theme::halfGap + 1, 0), theme::strongCaption, theme::seam);
    }

    g.setColour(ink.brighter(0.15f));
    paintMaterial(g, timeline, track, clip, box.span, box.content.reduced(0, clip.midi() ? 4 : 1));
    if (clip.audio() && !missing)
        paintFades(g, box, isSelected);
    if (isSelected)
        outlineRounded(g, body, theme::text, clipCorner);
}

void paintMetatrack(juce::Graphics& g, Timeline& timeline, const ShownTrack& metatrack, int laneHeight) {
    const TempoMap& tempo = *timeline.session.project().tempo;
    const AudioLengths lengths = timeline.session.audioLengths();
    std::vector<const ShownTrack*> players;
    std::optional<Interval<Beats>> extent;
    for (const ShownTrack& inner : timeline.session.outline().descendants(metatrack->id)) {
        if (!inner->clips.empty())
            players.push_back(&inner);
        for (const Clip& clip : inner->clips) {
            const Interval<Beats> span = soundingSpan(clip, inner.transform, tempo, lengths);
            extent = extent ? Interval{std::min(extent->start, span.start), std::max(extent->end, span.end)}
                            : span;
        }
    }
    if (!extent)
        return;
    const auto bounds = boundsOfSpan(timeline.axis, *extent, laneHeight, 2);
    const auto body = nearView(g, bounds, theme::gap);
    fillClipBody(g, body, theme::well.interpolatedWith(inkOf(metatrack), 0.1f));
    outlineRounded(g, body, inkOf(metatrack).withAlpha(0.55f), clipCorner);

    // With more tracks than lines, an even choice of them stands for the rest.
    const auto inside = bounds.reduced(0, theme::halfGap);
    const int lines = std::min(static_cast<int>(players.size()), inside.getHeight() / 2);
    for (int line = 0; line < lines; ++line) {
        const ShownTrack& player = *players[line * players.size() / lines];
        const int top = inside.getY() + inside.getHeight() * line / lines;
        g.setColour(inkOf(player).interpolatedWith(theme::well, 0.2f));
        for (const Clip& clip : player->clips) {
            const Interval<Beats> span = soundingSpan(clip, player.transform, tempo, lengths);
            paintMaterial(g, timeline, player, clip, span,
                          boundsOfSpan(timeline.axis, span, laneHeight, 1)
                              .withY(top)
                              .withHeight(inside.getHeight() / lines - 1));
        }
    }
}

} // namespace stretto::ui
