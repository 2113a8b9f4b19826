#include "Ui/Arrangement/Miniature.h"

#include "Core/Level.h"
#include "Ui/Look/Drawing.h"

namespace stretto::ui {
namespace {

/// A pass through a metatrack that is narrower than this is drawn as a plain line.
constexpr int leastPassWidth = 4;
/// With less height than this for each, the tracks of a clip's source are drawn over each other.
constexpr int leastMelodyHeight = 16;

/// A track that has clips, and where its beats fall.
struct Player {
    const Track* track = nullptr;
    Transform transform{};
};

void collectPlayers(const Track& track, const Transform& transform, std::vector<Player>& players) {
    if (!track.clips.empty())
        players.push_back({&track, transform});
    for (const Shared<Track>& child : track.children)
        if (!child->mute)
            collectPlayers(*child, transform.around(child->transform), players);
}

juce::Rectangle<int> columnsOf(const TimeAxis& axis, Interval<Beats> span, juce::Rectangle<int> area) {
    const int left = axis.pixelOf(span.start);
    return area.getIntersection(area.withX(left).withWidth(std::max(1, axis.pixelOf(span.end) - left)));
}

/// With more players than there is room for, an even choice of them stands for the rest. Of those that
/// share a line, the first is on top and the others are faint.
void paintPlayers(juce::Graphics& g, Timeline& timeline, const std::vector<Player>& players,
                  juce::Rectangle<int> area, int leastHeight, std::optional<juce::Colour> ink) {
    const int shown = std::min(static_cast<int>(players.size()), std::max(1, area.getHeight() / 2));
    const int lines = std::max(1, std::min(shown, area.getHeight() / leastHeight));
    const auto lineOf = [&](int index) { return index * lines / shown; };
    for (int index = shown; index-- > 0;) {
        const Player& player = players[index * players.size() / shown];
        const auto line = area.withY(area.getY() + area.getHeight() * lineOf(index) / lines)
                              .withHeight(std::max(1, area.getHeight() / lines - 1));
        const juce::Colour colour =
            ink ? *ink : inkOf(timeline.session.track(player.track->id)).interpolatedWith(theme::well, 0.2f);
        const bool isBehind = index > 0 && lineOf(index - 1) == lineOf(index);
        for (const Clip& clip : player.track->clips)
            paintMaterial(g, timeline, clip, player.transform, line,
                          colour.withMultipliedAlpha(isBehind ? 0.25f : 1));
    }
}

void paintPasses(juce::Graphics& g, Timeline& timeline, const Clip& clip, const Transform& transform,
                 Interval<Beats> span, juce::Rectangle<int> area, juce::Colour ink) {
    const TimeAxis& axis = timeline.axis;
    const double passLength = passOf(clip, transform).window.intersection(span).length().value;
    if (passLength * axis.pixelsPerBeat < leastPassWidth) {
        fillBox(g, area.withSizeKeepingCentre(area.getWidth(), std::min(2, area.getHeight())), ink);
        return;
    }
    const auto passAt = [&](int x) {
        return static_cast<std::size_t>(std::clamp((axis.beatAt(x) - span.start).value / passLength, 0.0,
                                                   passCount(*clip.metatrack()) - 1));
    };
    const Track& source = timeline.session.timing().sourceOf(*clip.metatrack());
    for (std::size_t number = passAt(area.getX()); number <= passAt(area.getRight()); ++number) {
        const Pass pass = passOf(clip, transform, number);
        if (number > 0)
            fillBox(g, area.withX(axis.pixelOf(pass.window.start) - 1).withWidth(1), ink.withAlpha(0.5f));
        std::vector<Player> players;
        collectPlayers(source, pass.transform.around(source.transform), players);
        paintPlayers(g, timeline, players, columnsOf(axis, pass.window, area), leastMelodyHeight, ink);
    }
}

void paintWaveform(juce::Graphics& g, const Timeline& timeline, const Clip& clip, const Transform& transform,
                   Interval<Beats> span, juce::Rectangle<int> area) {
    const AudioClip& audio = *clip.audio();
    const auto waveform = timeline.session.waveforms().find(audio.file);
    if (!waveform || span.empty())
        return;
    const TempoMap& tempo = *timeline.session.project().tempo;
    const AudioClipClock clock(clip, transform, tempo);
    const Interval time{tempo.secondsAt(span.start), tempo.secondsAt(span.end)};
    const Seconds played = playedLength(audio, waveform->length());
    const auto beatAt = [&](int x) { return std::clamp(timeline.axis.beatAt(x), span.start, span.end); };
    const auto inFile = [&](Beats beat) {
        return audio.offset + (audio.reversed ? played - clock.playedAt(beat) : clock.playedAt(beat));
    };
    const auto ramp = [](Seconds elapsed, Seconds fade) {
        return elapsed < fade ? elapsed.value / fade.value : 1;
    };

    const double gain = gainFromDb(audio.shape.gainDb);
    const double half = area.getHeight() / 2.0;
    for (int x = area.getX(); x < area.getRight(); ++x) {
        const Seconds from = inFile(beatAt(x));
        const Seconds to = inFile(beatAt(x + 1));
        const PeakRange peaks = waveform->peaks({std::min(from, to), std::max(from, to)});
        const Seconds now = tempo.secondsAt(beatAt(x));
        const double scale =
            gain * ramp(now - time.start, audio.shape.fadeIn) * ramp(time.end - now, audio.shape.fadeOut);
        const auto yOf = [&](float sample) {
            return area.getY() + juce::roundToInt(half * (1 - std::clamp(sample * scale, -1.0, 1.0)));
        };
        g.fillRect(x, yOf(peaks.high), 1, std::max(1, yOf(peaks.low) - yOf(peaks.high)));
    }
}

} // namespace

juce::Rectangle<int> nearView(const juce::Graphics& g, juce::Rectangle<int> area, int margin) {
    const juce::Rectangle<int> view = g.getClipBounds();
    return area.getIntersection(
        {view.getX() - margin, area.getY(), view.getWidth() + 2 * margin, area.getHeight()});
}

juce::Colour inkOf(const ShownTrack& track) {
    if (track.isAudible)
        return track.colour;
    return track.isInSource ? track.colour.interpolatedWith(theme::disabledText, 0.4f) : theme::disabledText;
}

void paintMaterial(juce::Graphics& g, Timeline& timeline, const Clip& clip, const Transform& transform,
                   juce::Rectangle<int> area, juce::Colour ink) {
    area = nearView(g, area);
    if (area.isEmpty() || timeline.axis.pixelOf(transform.toOuter(clip.start)) >= area.getRight())
        return;
    const Interval<Beats> span = timeline.session.timing().span(clip, transform);
    area = columnsOf(timeline.axis, span, area);
    if (area.isEmpty())
        return;
    g.setColour(ink);
    if (const MidiClip* midi = clip.midi())
        timeline.notePictures.of(midi->sequence)
            .paint(g, area, timeline.axis, transform.around({.offset = clip.start - midi->offset}));
    else if (clip.audio())
        paintWaveform(g, timeline, clip, transform, span, area);
    else
        paintPasses(g, timeline, clip, transform, span, area, ink);
}

void paintContents(juce::Graphics& g, Timeline& timeline, const ShownTrack& metatrack,
                   juce::Rectangle<int> area) {
    std::vector<Player> players;
    for (const ShownTrack& inner : timeline.session.outline().descendants(metatrack->id))
        if (!inner->clips.empty())
            players.push_back({inner.track, inner.transform});
    paintPlayers(g, timeline, players, area, 2, std::nullopt);
}

std::optional<Interval<Beats>> extentOf(const Session& session, const TrackId& metatrack) {
    std::optional<Interval<Beats>> extent;
    for (const ShownTrack& inner : session.outline().descendants(metatrack))
        for (const Clip& clip : inner->clips) {
            const Interval<Beats> span = session.timing().span(clip, inner.transform);
            extent = extent ? Interval{std::min(extent->start, span.start), std::max(extent->end, span.end)}
                            : span;
        }
    return extent;
}

} // namespace stretto::ui
