#include "Model/ClipTiming.h"

namespace stretto {
namespace {

constexpr Beats endless{std::numeric_limits<double>::infinity()};

/// Where a MIDI or audio clip sounds.
Interval<Beats> soundingSpan(const Clip& clip, const Transform& transform, const TempoMap& tempo,
                             const AudioLengths& audioLengths) {
    const Beats start = transform.toOuter(clip.start);
    if (const AudioClip* audio = clip.audio())
        return {
            start,
            AudioClipClock(clip, transform, tempo).beatAt(playedLength(*audio, audioLengths(audio->file)))};
    const Beats length = clip.midi() ? clip.midi()->length : clip.metatrack()->length.value_or(Beats{0});
    return {start, transform.toOuter(clip.start + length)};
}

} // namespace

Seconds playedLength(const AudioClip& clip, std::optional<Seconds> fileLength) {
    if (!fileLength)
        return clip.duration.value_or(Seconds{0});
    const Seconds rest = std::max(Seconds{0}, *fileLength - clip.offset);
    return std::min(rest, clip.duration.value_or(rest));
}

AudioClipClock::AudioClipClock(const Clip& clip, const Transform& transform, const TempoMap& tempo)
    : tempo_(tempo),
      start_(transform.toOuter(clip.start)),
      speed_(transform.speed * clip.audio()->shape.speed),
      bpm_(clip.audio()->bpm) {}

Beats AudioClipClock::beatAt(Seconds played) const {
    if (bpm_)
        return start_ + Beats{played.value * *bpm_ / 60} / speed_;
    return tempo_.beatAt(tempo_.secondsAt(start_) + played / speed_);
}

Seconds AudioClipClock::playedAt(Beats beat) const {
    if (bpm_)
        return Seconds{(beat - start_).value * 60 / *bpm_} * speed_;
    return (tempo_.secondsAt(beat) - tempo_.secondsAt(start_)) * speed_;
}

double passCount(const MetatrackClip& clip) {
    constexpr double rounding = 1e-9;
    if (!clip.length || !clip.loopLength)
        return 1;
    return std::max(1.0,
                    std::ceil(clip.length->value * clip.shape.speed / clip.loopLength->value - rounding));
}

Pass passOf(const Clip& clip, const Transform& transform, std::size_t number) {
    const MetatrackClip& placement = *clip.metatrack();
    const double speed = placement.shape.speed;
    Interval<Beats> window{clip.start, clip.start + placement.length.value_or(endless)};
    if (placement.length && placement.loopLength) {
        const auto startOf = [&](std::size_t pass) {
            return clip.start + *placement.loopLength * static_cast<double>(pass) / speed;
        };
        window = window.intersection({startOf(number), startOf(number + 1)});
    }
    return {transform.around({window.start - placement.offset / speed, speed, placement.shape.pitch}),
            {transform.toOuter(window.start), transform.toOuter(window.end)}};
}

ClipTiming::ClipTiming(const Project& project, AudioLengths audioLengths)
    : tempo_(*project.tempo), audioLengths_(std::move(audioLengths)) {
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed->type == TrackType::metatrack)
            metatracks_[placed->id] = placed.track;
}

Interval<Beats> ClipTiming::span(const Clip& clip, const Transform& transform) const {
    if (!clip.metatrack() || clip.metatrack()->length)
        return soundingSpan(clip, transform, tempo_, audioLengths_);
    const Track& source = sourceOf(*clip.metatrack());
    const Pass pass = passOf(clip, transform);
    return {pass.window.start,
            std::max(pass.window.start, end(source, pass.transform.around(source.transform)))};
}

Beats ClipTiming::end(const Track& track, const Transform& transform) const {
    Beats last = -endless;
    for (const Clip& clip : track.clips)
        last = std::max(last, span(clip, transform).end);
    for (const Shared<Track>& child : track.children)
        last = std::max(last, end(*child, transform.around(child->transform)));
    return last;
}

Beats contentEnd(const Project& project, const AudioLengths& audioLengths) {
    return std::max(Beats{0}, ClipTiming(project, audioLengths).end(*project.master, {}));
}

} // namespace stretto
