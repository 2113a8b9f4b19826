#include "Ui/Arrangement/Miniature.h"

#include "Core/Level.h"

namespace stretto::ui {
namespace {

/// A pass through a metatrack that is narrower than this is drawn as a plain line.
constexpr int leastPassWidth = 8;
/// With less height than this for each, the tracks of a clip's source are drawn over each other.
constexpr int leastMelodyHeight = 16;
/// With less height than this, a waveform is a plain line.
constexpr int leastWaveformHeight = 4;
constexpr int mostPlayersInALine = 3;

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

/// Its areas are in the canvas's fine pixels.
class MaterialPainter {
public:
    MaterialPainter(Canvas& canvas, Timeline& timeline)
        : canvas_(canvas), timeline_(timeline), axis_(canvas.fine(timeline.axis)) {}

    void paintClip(const Clip& clip, const Transform& transform, Interval<Beats> span,
                   juce::Rectangle<int> area, Ink ink) {
        area = columnsOf(span, area);
        if (area.isEmpty() || span.empty())
            return;
        if (const MidiClip* midi = clip.midi())
            timeline_.notePictures.of(midi->sequence)
                .paint(canvas_, area, axis_, transform.around({.offset = clip.start - midi->offset}), ink);
        else if (area.getHeight() < fine(leastWaveformHeight) && clip.audio())
            canvas_.fillFine(area, ink);
        else if (clip.audio())
            paintWaveform(clip, transform, span, area, ink);
        else
            paintPasses(clip, transform, span, area, ink);
    }

    /// With more players than there is room for, an even choice of them stands for the rest. Of those that
    /// share a line, the first is on top and the others are faint. With no `ink`, each has its track's.
    void paintPlayers(const std::vector<Player>& players, const Transform& around, juce::Rectangle<int> area,
                      int leastHeight, std::optional<Ink> ink) {
        const int count = static_cast<int>(players.size());
        const int lines = std::max(1, std::min(count, area.getHeight() / fine(leastHeight)));
        const int shown = std::min(count, ink ? lines * mostPlayersInALine : lines);
        const auto lineOf = [&](int index) { return index * lines / shown; };
        for (int index = shown; index-- > 0;) {
            const Player& player = players[index * count / shown];
            const auto line = area.withY(area.getY() + area.getHeight() * lineOf(index) / lines)
                                  .withHeight(std::max(1, area.getHeight() / lines - fine(1)));
            const Ink own =
                ink ? *ink
                    : inkOf(timeline_.session.track(player.track->id)).interpolatedWith(theme::well, 0.2f);
            const bool isBehind = index > 0 && lineOf(index - 1) == lineOf(index);
            paintClipsOf(*player.track, around.around(player.transform), line,
                         own.faded(isBehind ? 0.25f : 1));
        }
    }

private:
    int fine(int length) const { return juce::roundToInt(static_cast<float>(length) * canvas_.scale()); }

    juce::Rectangle<int> columnsOf(Interval<Beats> span, juce::Rectangle<int> area) const {
        const int left = axis_.pixelOf(span.start);
        const auto view = canvas_.fineView();
        return area.getIntersection(area.withX(left).withWidth(std::max(1, axis_.pixelOf(span.end) - left)))
            .getIntersection(area.withX(view.getX()).withWidth(view.getWidth()));
    }

    void paintClipsOf(const Track& track, const Transform& transform, juce::Rectangle<int> area, Ink ink) {
        const Beats last =
            transform.toInner(axis_.beatAt(std::min(area.getRight(), canvas_.fineView().getRight())));
        for (const Clip& clip : track.clips)
            if (!clip.mute && clip.start < last)
                paintClip(clip, transform, timeline_.session.timing().span(clip, transform), area, ink);
    }

    void paintPasses(const Clip& clip, const Transform& transform, Interval<Beats> span,
                     juce::Rectangle<int> area, Ink ink) {
        const double passLength = passOf(clip, transform).window.intersection(span).length().value;
        if (passLength * axis_.pixelsPerBeat < fine(leastPassWidth)) {
            canvas_.fillFine(area.withSizeKeepingCentre(area.getWidth(), std::min(fine(2), area.getHeight())),
                             ink);
            return;
        }
        const auto passAt = [&](int x) {
            return static_cast<std::size_t>(std::clamp((axis_.beatAt(x) - span.start).value / passLength, 0.0,
                                                       passCount(*clip.metatrack()) - 1));
        };
        const Track& source = timeline_.session.timing().sourceOf(*clip.metatrack());
        std::vector<Player> players;
        collectPlayers(source, source.transform, players);
        for (std::size_t number = passAt(area.getX()); number <= passAt(area.getRight() + fine(2));
             ++number) {
            const Pass pass = passOf(clip, transform, number);
            if (number > 0)
                canvas_.fillFine(area.withX(axis_.pixelOf(pass.window.start) - fine(1)).withWidth(fine(1)),
                                 ink.faded(0.5f));
            if (const auto columns = columnsOf(pass.window, area); !columns.isEmpty())
                paintPlayers(players, pass.transform, columns, leastMelodyHeight, ink);
        }
    }

    void paintWaveform(const Clip& clip, const Transform& transform, Interval<Beats> span,
                       juce::Rectangle<int> area, Ink ink) {
        const AudioClip& audio = *clip.audio();
        const auto waveform = timeline_.session.waveforms().find(audio.file);
        if (!waveform)
            return;
        const TempoMap& tempo = *timeline_.session.project().tempo;
        const AudioClipClock clock(clip, transform, tempo);
        const Interval time{tempo.secondsAt(span.start), tempo.secondsAt(span.end)};
        const Seconds played = playedLength(audio, waveform->length());
        const auto beatAt = [&](int x) { return std::clamp(axis_.beatAt(x), span.start, span.end); };
        const auto inFile = [&](int x) {
            const Seconds elapsed = clock.playedAt(beatAt(x));
            return audio.offset + (audio.reversed ? played - elapsed : elapsed);
        };
        const bool isFaded = audio.shape.fadeIn + audio.shape.fadeOut > Seconds{0};
        const auto fadeAt = [&](int x) {
            const auto ramp = [](Seconds elapsed, Seconds fade) {
                return elapsed < fade ? elapsed.value / fade.value : 1;
            };
            const Seconds now = tempo.secondsAt(beatAt(x));
            return static_cast<float>(ramp(now - time.start, audio.shape.fadeIn) *
                                      ramp(time.end - now, audio.shape.fadeOut));
        };

        const float gain = gainFromDb(audio.shape.gainDb);
        const float middle = area.toFloat().getCentreY();
        // Silence is a line of one pixel.
        const float reach = static_cast<float>(area.getHeight() - 1) / 2;
        Seconds from = inFile(area.getX());
        for (int x = area.getX(); x < area.getRight(); ++x) {
            const Seconds to = inFile(x + 1);
            const PeakRange peaks = waveform->peaks({std::min(from, to), std::max(from, to)});
            const float level = isFaded ? gain * fadeAt(x) : gain;
            const auto yOf = [&](float sample) {
                return middle - reach * std::clamp(sample * level, -1.0f, 1.0f);
            };
            canvas_.strokeFine(x, yOf(peaks.high) - 0.5f, yOf(peaks.low) + 0.5f, ink);
            from = to;
        }
    }

    Canvas& canvas_;
    Timeline& timeline_;
    TimeAxis axis_;
};

} // namespace

juce::Colour inkOf(const ShownTrack& track) {
    if (track.isAudible)
        return track.colour;
    return track.isInSource ? track.colour.interpolatedWith(theme::disabledText, 0.4f) : theme::disabledText;
}

void paintMaterial(Canvas& canvas, Timeline& timeline, const Clip& clip, const Transform& transform,
                   Interval<Beats> span, juce::Rectangle<int> area, Ink ink) {
    MaterialPainter(canvas, timeline).paintClip(clip, transform, span, canvas.fine(area), ink);
}

void paintContents(Canvas& canvas, Timeline& timeline, const ShownTrack& metatrack,
                   juce::Rectangle<int> area) {
    std::vector<Player> players;
    for (const ShownTrack& inner : timeline.session.outline().descendants(metatrack->id))
        if (!inner->clips.empty())
            players.push_back({inner.track, inner.transform});
    MaterialPainter(canvas, timeline).paintPlayers(players, {}, canvas.fine(area), 2, std::nullopt);
}

} // namespace stretto::ui
