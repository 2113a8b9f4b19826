#include "Model/ClipSplitting.h"

#include "Core/Level.h"
#include "Core/Timeline.h"
#include "Model/Edits.h"
#include "Model/Metatracks/TrackIndex.h"

namespace stretto {
namespace {

/// A cut this near to an edge, a fade's end or a pass's is on it.
constexpr Beats cutTolerance{1e-6};

bool cutsThrough(Beats beat, Interval<Beats> span) {
    return span.start + cutTolerance < beat && beat < span.end - cutTolerance;
}

/// A part of a clip, in the project's beats.
struct ClipPiece {
    Interval<Beats> span{};
    /// Between its fades.
    Interval<Beats> full{};
    /// As a share of the clip's.
    double gain = 1;
};

class ClipCutter {
public:
    ClipCutter(const Project& project, const Clip& clip, const Transform& transform, Interval<Beats> span,
               const AudioLengths& audioLengths)
        : timeline_{project.tempo, project.sampleRate},
          clip_(clip),
          transform_(transform),
          span_(span),
          audioLengths_(audioLengths) {}

    ClipPiece whole() const {
        const ClipShape shape = shapeOf(clip_) ? *shapeOf(clip_) : ClipShape{};
        const Interval time{secondsAt(span_.start), secondsAt(span_.end)};
        const double fit = shape.fadeFit(time.length());
        return {span_,
                {timeline_.tempo->beatAt(time.start + shape.fadeIn * fit),
                 timeline_.tempo->beatAt(time.end - shape.fadeOut * fit)}};
    }

    std::pair<ClipPiece, ClipPiece> divide(const ClipPiece& piece, Beats cut) const {
        const auto& [span, full, gain] = piece;
        const auto levelBetween = [&](Beats silent, Beats loud) {
            return piece.gain * (secondsAt(cut) - secondsAt(silent)).value /
                   (secondsAt(loud) - secondsAt(silent)).value;
        };
        if (cut < full.start - cutTolerance)
            return {{{span.start, full.start}, {cut, cut}, levelBetween(span.start, full.start)},
                    {{cut, span.end}, full, gain}};
        if (cut > full.end + cutTolerance)
            return {{{span.start, cut}, full, gain},
                    {{full.end, span.end}, {cut, cut}, levelBetween(span.end, full.end)}};
        return {{{span.start, cut}, {full.start, cut}, gain}, {{cut, span.end}, {cut, full.end}, gain}};
    }

    void addClipsFor(const ClipPiece& piece, std::vector<Clip>& clips) const {
        if (const auto next = endOfPassAround(piece.span.start); next && cutsThrough(*next, piece.span)) {
            const auto [first, second] = divide(piece, *next);
            addClipsFor(first, clips);
            addClipsFor(second, clips);
            return;
        }
        Clip& made = clips.emplace_back(clip_);
        if (piece.span.start != span_.start)
            made.start = transform_.toInner(piece.span.start);
        std::visit([&](auto& content) { narrow(content, piece.span); }, made.content);
        if (ClipShape* shape = shapeOf(made)) {
            shape->gainDb = std::max(silenceDb, shape->gainDb + dbFromGain(piece.gain));
            shape->fadeIn = inWholeFrames({piece.span.start, piece.full.start});
            shape->fadeOut = inWholeFrames({piece.full.end, piece.span.end});
        }
    }

private:
    Seconds secondsAt(Beats beat) const { return timeline_.tempo->secondsAt(beat); }
    Seconds inWholeFrames(Interval<Beats> span) const {
        const Frames length = timeline_.frameAt(span.end) - timeline_.frameAt(span.start);
        return toSeconds(std::max(Frames{0}, length), timeline_.sampleRate);
    }
    /// In the beats of the clip's track.
    Beats sinceStart(Beats beat) const { return (beat - span_.start) * transform_.speed; }

    /// Nothing unless the clip loops and `beat` is partway through a pass.
    std::optional<Beats> endOfPassAround(Beats beat) const {
        if (!clip_.metatrack() || passCount(*clip_.metatrack()) == 1)
            return std::nullopt;
        const Interval<Beats> pass = passAround(beat);
        return beat > pass.start + cutTolerance ? std::optional(pass.end) : std::nullopt;
    }

    Interval<Beats> passAround(Beats beat) const {
        const Beats length = passOf(clip_, transform_).window.length();
        const double number = std::floor((beat + cutTolerance - span_.start).value / length.value);
        return {span_.start + length * number, span_.start + length * (number + 1)};
    }

    void narrow(MidiClip& midi, Interval<Beats> span) const {
        midi.offset += sinceStart(span.start);
        midi.length = span.length() * transform_.speed;
    }

    void narrow(MetatrackClip& placement, Interval<Beats> span) const {
        Beats skipped = sinceStart(span.start);
        if (passCount(placement) > 1)
            skipped =
                endOfPassAround(span.start) ? skipped - sinceStart(passAround(span.start).start) : Beats{0};
        if (skipped > Beats{0} || !placement.length)
            placement.loopLength.reset();
        placement.offset += skipped * placement.shape.speed;
        if (placement.length || span.end != span_.end)
            placement.length = span.length() * transform_.speed;
    }

    /// It counts in frames as the player does, so that no sample is left out or played twice.
    void narrow(AudioClip& audio, Interval<Beats> span) const {
        const int rate = timeline_.sampleRate;
        const AudioClipClock clock(clip_, transform_, *timeline_.tempo);
        const Frames length = toFrames(playedLength(audio, audioLengths_(audio.file)), rate);
        const auto playedAt = [&](Beats beat) {
            const Seconds time = secondsAt(span_.start) + inWholeFrames({span_.start, beat});
            const Frames played = toFrames(clock.playedAt(timeline_.tempo->beatAt(time)), rate);
            return beat == span_.end ? length : std::min(length, played);
        };
        const Interval played{playedAt(span.start), playedAt(span.end)};
        const Frames skipped = audio.reversed ? length - played.end : played.start;
        if (skipped > Frames{0})
            audio.offset = toSeconds(toFrames(audio.offset, rate) + skipped, rate);
        if (audio.duration || skipped + played.length() < length)
            audio.duration = toSeconds(played.length(), rate);
    }

    Timeline timeline_;
    const Clip& clip_;
    Transform transform_;
    Interval<Beats> span_;
    const AudioLengths& audioLengths_;
};

} // namespace

std::pair<std::vector<Clip>, std::vector<Clip>> partsOfClip(const Project& project, const Clip& clip,
                                                            const Transform& transform, Interval<Beats> span,
                                                            Beats beat, const AudioLengths& audioLengths) {
    const ClipCutter cutter(project, clip, transform, span, audioLengths);
    const auto pieces = cutter.divide(cutter.whole(), beat);
    std::pair<std::vector<Clip>, std::vector<Clip>> parts;
    cutter.addClipsFor(pieces.first, parts.first);
    cutter.addClipsFor(pieces.second, parts.second);
    return parts;
}

EditedClips splitClips(const Project& project, const ClipRefs& clips, Beats beat,
                       const AudioLengths& audioLengths) {
    const TrackIndex index(project);
    const ClipTiming timing(project, audioLengths);
    EditedClips split{project};
    for (const ClipRef& ref : clips) {
        const PlacedTrack& holder = index[index.require(ref.track)];
        const Clip& clip = requireClip(*holder.track, ref.index);
        const Interval<Beats> span = timing.span(clip, holder.transform);
        if (!cutsThrough(beat, span))
            continue;
        const auto parts = partsOfClip(project, clip, holder.transform, span, beat, audioLengths);
        split.project = withTrack(split.project, ref.track, [&](Track& track) {
            // The first part takes the clip's place, so that every other clip keeps its own.
            const auto& [first, second] = parts;
            track.clips[ref.index] = first.front();
            track.clips.insert(track.clips.end(), first.begin() + 1, first.end());
            std::size_t added = track.clips.size();
            track.clips.insert(track.clips.end(), second.begin(), second.end());
            for (; added < track.clips.size(); ++added)
                split.clips.push_back({ref.track, added});
        });
    }
    return split;
}

} // namespace stretto
