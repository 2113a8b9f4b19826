#include "Model/ClipEdits.h"

#include "Core/Error.h"
#include "Model/Edits.h"

#include <utility>

namespace stretto {
namespace {

constexpr Beats shortestClip{1.0 / 64};
constexpr Seconds shortestAudio{0.001};

const Clip& requireClip(const Project& project, const ClipRef& clip) {
    if (const Track* track = findTrack(project, clip.track))
        return stretto::requireClip(*track, clip.index);
    throw Error(R"(there is no track "{}")", clip.track);
}

Transform contentTransform(const Project& project, std::string_view track) {
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed->id == track)
            return placed.transform;
    throw Error(R"(there is no track "{}")", track);
}

/// Like std::clamp, but `low` wins when the two cross.
template <typename T>
T keptWithin(T value, T low, T high) {
    return std::max(low, std::min(value, high));
}

void trimMidi(Beats& start, MidiClip& midi, ClipEdge edge, Beats beat) {
    if (edge == ClipEdge::end) {
        midi.length = std::max(shortestClip, beat - start);
        return;
    }
    const Beats slack = std::max(Beats{0}, std::min(start, midi.offset));
    const Beats cut = keptWithin(beat - start, -slack, midi.length - shortestClip);
    start += cut;
    midi.offset += cut;
    midi.length -= cut;
}

/// `length` is how long it sounds now. It and `beat` are in the beats of its track.
void trimPlacement(Beats& start, MetatrackClip& placement, ClipEdge edge, Beats beat, Beats length) {
    if (edge == ClipEdge::end) {
        // A loop's length means nothing until the clip has one too, and a trim must not wake it.
        if (!placement.length)
            placement.loopLength.reset();
        placement.length = std::max(shortestClip, beat - start);
        return;
    }
    const double speed = placement.shape.speed;
    Beats cut = beat - start;
    if (placement.length && placement.loopLength) {
        const Beats pass = *placement.loopLength / speed;
        cut =
            pass * keptWithin(std::round(cut.value / pass.value),
                              -std::floor(std::max(0.0, start.value / pass.value)), passCount(placement) - 1);
    } else {
        const Beats slack = std::max(Beats{0}, std::min(start, placement.offset / speed));
        cut = keptWithin(cut, -slack, std::max(Beats{0}, length - shortestClip));
        placement.offset = std::max(std::min(Beats{0}, placement.offset), placement.offset + cut * speed);
    }
    start = std::max(std::min(Beats{0}, start), start + cut);
    if (placement.length)
        *placement.length -= cut;
}

/// Takes `cut` off an edge, or with less than 0 gives it back. Returns how much that came to.
Seconds trimAudio(AudioClip& audio, ClipEdge edge, Seconds cut, std::optional<Seconds> fileLength) {
    const Seconds played = playedLength(audio, fileLength);
    const bool cutsFileStart = (edge == ClipEdge::start) != audio.reversed;
    const Seconds slack =
        cutsFileStart ? audio.offset : fileLength.value_or(Seconds{0}) - audio.offset - played;
    cut = keptWithin(cut, -std::max(Seconds{0}, slack), played - shortestAudio);
    if (cutsFileStart)
        audio.offset += cut;
    audio.duration = played - cut;
    return cut;
}

void trimAudioClip(Clip& clip, ClipEdge edge, Beats beat, const Transform& transform, const TempoMap& tempo,
                   const AudioLengths& audioLengths) {
    auto& audio = std::get<AudioClip>(clip.content);
    const std::optional<Seconds> fileLength = audioLengths(audio.file);
    const AudioClipClock clock(clip, transform, tempo);
    const Seconds target = clock.playedAt(beat);
    const Seconds wanted = edge == ClipEdge::start ? target : playedLength(audio, fileLength) - target;
    const Seconds cut = trimAudio(audio, edge, wanted, fileLength);
    if (edge == ClipEdge::start)
        clip.start = transform.toInner(
            cut == wanted ? beat : std::max(earliestStart(clip, transform), clock.beatAt(cut)));
}

Interval<Beats> spanOfClip(const Project& project, const ClipRef& clip, const AudioLengths& lengths) {
    return ClipTiming(project, lengths)
        .span(requireClip(project, clip), contentTransform(project, clip.track));
}

Interval<Seconds> soundingTime(const Project& project, const ClipRef& clip, const AudioLengths& lengths) {
    const Interval<Beats> span = spanOfClip(project, clip, lengths);
    return {project.tempo->secondsAt(span.start), project.tempo->secondsAt(span.end)};
}

ClipShape& requireShape(Clip& clip) {
    if (ClipShape* shape = shapeOf(clip))
        return *shape;
    throw Error("only an audio clip or a metatrack clip has fades and a speed");
}

Project withFadesFitted(const Project& project, const ClipRef& clip, const AudioLengths& lengths) {
    const Seconds length = soundingTime(project, clip, lengths).length();
    return withClip(project, clip, [length](Clip& fitted) {
        if (ClipShape* shape = shapeOf(fitted)) {
            shape->fadeIn = std::min(shape->fadeIn, length);
            shape->fadeOut = std::min(shape->fadeOut, length - shape->fadeIn);
        }
    });
}

} // namespace

const Clip* findClip(const Project& project, const ClipRef& clip) {
    const Track* track = findTrack(project, clip.track);
    return track && clip.index < track->clips.size() ? &track->clips[clip.index] : nullptr;
}

const Clip& requireClip(const Track& track, std::size_t index) {
    if (index >= track.clips.size())
        throw Error(R"(track "{}" has no clip {})", track.id, index + 1);
    return track.clips[index];
}

bool canHold(const Track& track, const Clip& clip) {
    return track.type == (clip.midi() ? TrackType::midi : TrackType::audio);
}

const ClipShape* shapeOf(const Clip& clip) {
    if (clip.midi())
        return nullptr;
    return clip.audio() ? &clip.audio()->shape : &clip.metatrack()->shape;
}

ClipShape* shapeOf(Clip& clip) {
    if (auto* audio = std::get_if<AudioClip>(&clip.content))
        return &audio->shape;
    auto* placement = std::get_if<MetatrackClip>(&clip.content);
    return placement ? &placement->shape : nullptr;
}

Project withClip(Project project, const ClipRef& clip, const std::function<void(Clip&)>& change) {
    requireClip(project, clip);
    return withTrack(std::move(project), clip.track, [&](Track& track) { change(track.clips[clip.index]); });
}

Project withEmptyClip(Project project, std::string_view track, Interval<Beats> span) {
    const Transform transform = contentTransform(project, track);
    const Beats start = std::max(Beats{0}, transform.toInner(span.start));
    const Clip clip{start, MidiClip{.length = std::max(shortestClip, transform.toInner(span.end) - start)}};
    return withTrack(std::move(project), track, [&](Track& holder) {
        if (!canHold(holder, clip))
            throw Error(R"("{}" is not a MIDI track, so it cannot hold notes)", holder.label());
        holder.clips.push_back(clip);
    });
}

Beats earliestStart(const Clip& clip, const Transform& transform) {
    return clip.start < Beats{0} ? std::min(Beats{0}, transform.toOuter(clip.start)) : transform.offset;
}

Project withClipTrimmed(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                        const AudioLengths& audioLengths) {
    const Transform transform = contentTransform(project, clip.track);
    const Beats length = spanOfClip(project, clip, audioLengths).length() * transform.speed;
    const Shared<TempoMap> tempo = project.tempo;
    beat = std::max(beat, earliestStart(requireClip(project, clip), transform));

    project = withClip(std::move(project), clip, [&](Clip& trimmed) {
        if (auto* midi = std::get_if<MidiClip>(&trimmed.content))
            trimMidi(trimmed.start, *midi, edge, transform.toInner(beat));
        else if (auto* placement = std::get_if<MetatrackClip>(&trimmed.content))
            trimPlacement(trimmed.start, *placement, edge, transform.toInner(beat), length);
        else
            trimAudioClip(trimmed, edge, beat, transform, *tempo, audioLengths);
    });
    return withFadesFitted(project, clip, audioLengths);
}

Project withClipFaded(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                      const AudioLengths& audioLengths) {
    const Interval<Seconds> time = soundingTime(project, clip, audioLengths);
    const Seconds target = project.tempo->secondsAt(beat);
    return withClip(std::move(project), clip, [&](Clip& faded) {
        ClipShape& shape = requireShape(faded);
        if (edge == ClipEdge::start)
            shape.fadeIn = keptWithin(target - time.start, Seconds{0}, time.length() - shape.fadeOut);
        else
            shape.fadeOut = keptWithin(time.end - target, Seconds{0}, time.length() - shape.fadeIn);
    });
}

Project withClipSpeed(Project project, const ClipRef& clip, double speed) {
    return withClip(std::move(project), clip, [speed](Clip& changed) {
        const double before = std::exchange(requireShape(changed).speed, speed);
        if (auto* placement = std::get_if<MetatrackClip>(&changed.content); placement && placement->length)
            placement->length = *placement->length * before / speed;
    });
}

Project withClipStretched(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                          const AudioLengths& audioLengths) {
    Clip before = requireClip(project, clip);
    const double oldSpeed = requireShape(before).speed;
    const Transform transform = contentTransform(project, clip.track);
    const Interval<Beats> span = spanOfClip(project, clip, audioLengths);
    if (span.empty())
        return project;

    // Audio that does not follow the tempo is stretched in seconds, and all else in beats.
    const Shared<TempoMap> tempo = project.tempo;
    const bool isInSeconds = before.audio() != nullptr && !before.audio()->bpm;
    const auto timeAt = [&](Beats at) { return isInSeconds ? tempo->secondsAt(at).value : at.value; };
    const Beats earliest = earliestStart(before, transform);
    beat = std::max(beat, earliest);
    const double material = (timeAt(span.end) - timeAt(span.start)) * oldSpeed;
    const double wanted =
        edge == ClipEdge::start ? timeAt(span.end) - timeAt(beat) : timeAt(beat) - timeAt(span.start);
    const double length = std::clamp(wanted, material / Transform::maxSpeed, material / Transform::minSpeed);

    project = withClipSpeed(std::move(project), clip, material / length);
    if (edge == ClipEdge::start) {
        const double start = timeAt(span.end) - length;
        const Beats reached = isInSeconds ? tempo->beatAt(Seconds{start}) : Beats{start};
        project = withClip(std::move(project), clip, [&](Clip& moved) {
            moved.start = transform.toInner(std::max(earliest, length == wanted ? beat : reached));
        });
    }
    return withFadesFitted(project, clip, audioLengths);
}

Project withClipLooped(Project project, const ClipRef& clip, bool loops, const AudioLengths& audioLengths) {
    const Beats heard =
        spanOfClip(project, clip, audioLengths).length() * contentTransform(project, clip.track).speed;
    return withClip(std::move(project), clip, [&](Clip& changed) {
        auto* placement = std::get_if<MetatrackClip>(&changed.content);
        if (!placement)
            throw Error("only a metatrack clip can loop");
        placement->loopLength.reset();
        if (!loops)
            return;
        placement->length = std::max(shortestClip, placement->length.value_or(heard));
        placement->loopLength = *placement->length * placement->shape.speed;
    });
}

Project withClipFollowingTempo(Project project, const ClipRef& clip, bool follows) {
    const Beats start = contentTransform(project, clip.track).toOuter(requireClip(project, clip).start);
    const double bpm = project.tempo->changeAt(start).bpm;
    return withClip(std::move(project), clip, [&](Clip& changed) {
        auto* audio = std::get_if<AudioClip>(&changed.content);
        if (!audio)
            throw Error("only an audio clip has a tempo of its own");
        audio->bpm = follows ? std::optional(bpm) : std::nullopt;
    });
}

} // namespace stretto
