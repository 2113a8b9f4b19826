#include "Model/ClipEdits.h"

#include "Core/Error.h"
#include "Model/Edits.h"

namespace stretto {
namespace {

constexpr Beats shortestClip{1.0 / 64};
constexpr Seconds shortestAudio{0.001};

const Clip& requireClip(const Project& project, const ClipRef& clip) {
    if (const Clip* found = findClip(project, clip))
        return *found;
    throw Error(R"(track "{}" has no clip {})", clip.track, clip.index + 1);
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
    audio.shape.fadeIn = std::min(audio.shape.fadeIn, *audio.duration);
    audio.shape.fadeOut = std::min(audio.shape.fadeOut, *audio.duration - audio.shape.fadeIn);
    return cut;
}

Interval<Seconds> soundingTime(const Project& project, const ClipRef& clip, const AudioLengths& lengths) {
    const Interval<Beats> span = soundingSpan(requireClip(project, clip),
                                              contentTransform(project, clip.track), *project.tempo, lengths);
    return {project.tempo->secondsAt(span.start), project.tempo->secondsAt(span.end)};
}

} // namespace

const Clip* findClip(const Project& project, const ClipRef& clip) {
    const Track* track = findTrack(project, clip.track);
    return track && clip.index < track->clips.size() ? &track->clips[clip.index] : nullptr;
}

bool canHold(const Track& track, const Clip& clip) {
    return track.type == (clip.midi() ? TrackType::midi : TrackType::audio);
}

Project withClip(Project project, const ClipRef& clip, const std::function<void(Clip&)>& change) {
    requireClip(project, clip);
    return withTrack(std::move(project), clip.track, [&](Track& track) { change(track.clips[clip.index]); });
}

Project withClipRemoved(Project project, const ClipRef& clip) {
    requireClip(project, clip);
    return withTrack(std::move(project), clip.track, [&](Track& track) {
        track.clips.erase(track.clips.begin() + static_cast<std::ptrdiff_t>(clip.index));
    });
}

Project withClipMoved(Project project, const ClipRef& clip, std::string_view track, Beats start) {
    Clip moved = requireClip(project, clip);
    moved.start = std::max(Beats{0}, contentTransform(project, track).toInner(start));
    if (track == clip.track)
        return withClip(std::move(project), clip, [&](Clip& changed) { changed = moved; });
    return withTrack(withClipRemoved(std::move(project), clip), track, [&](Track& holder) {
        if (!canHold(holder, moved))
            throw Error(R"("{}" cannot hold a clip of this kind)", holder.label());
        holder.clips.push_back(moved);
    });
}

Project withClipTrimmed(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                        const AudioLengths& audioLengths) {
    const Transform transform = contentTransform(project, clip.track);
    const Interval<Seconds> time = soundingTime(project, clip, audioLengths);
    const Shared<TempoMap> tempo = project.tempo;
    beat = std::max(beat, transform.offset);

    return withClip(std::move(project), clip, [&](Clip& trimmed) {
        if (auto* midi = std::get_if<MidiClip>(&trimmed.content))
            trimMidi(trimmed.start, *midi, edge, transform.toInner(beat));
        auto* audio = std::get_if<AudioClip>(&trimmed.content);
        if (!audio)
            return;
        const Seconds target = tempo->secondsAt(beat);
        const Seconds wanted = edge == ClipEdge::start ? target - time.start : time.end - target;
        const Seconds cut = trimAudio(*audio, edge, wanted, audioLengths(audio->file));
        const Beats reached =
            cut == wanted ? beat : std::max(transform.offset, tempo->beatAt(time.start + cut));
        if (edge == ClipEdge::start)
            trimmed.start = transform.toInner(reached);
    });
}

Project withClipFaded(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                      const AudioLengths& audioLengths) {
    const Interval<Seconds> time = soundingTime(project, clip, audioLengths);
    const Seconds target = project.tempo->secondsAt(beat);
    return withClip(std::move(project), clip, [&](Clip& faded) {
        auto* audio = std::get_if<AudioClip>(&faded.content);
        if (!audio)
            throw Error("only an audio clip can be faded");
        ClipShape& shape = audio->shape;
        if (edge == ClipEdge::start)
            shape.fadeIn = keptWithin(target - time.start, Seconds{0}, time.length() - shape.fadeOut);
        else
            shape.fadeOut = keptWithin(time.end - target, Seconds{0}, time.length() - shape.fadeIn);
    });
}

} // namespace stretto
