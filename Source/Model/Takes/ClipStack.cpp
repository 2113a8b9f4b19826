#include "Model/Takes/ClipStack.h"

#include "Core/Error.h"
#include "Model/Takes/TakeNames.h"

namespace stretto {
namespace {

/// Long enough that a cut does not click. No piece is made that is shorter.
constexpr Seconds fadeAtCut{0.002};

template <typename Unit>
bool areAlmostEqual(Unit one, Unit other) {
    return std::abs((one - other).value) < 1e-4;
}

} // namespace

ClipStack::ClipStack(const Project& project, std::string_view track, AudioLengths audioLengths)
    : tempo_(*project.tempo), audioLengths_(std::move(audioLengths)), timing_(project, audioLengths_) {
    const std::vector<PlacedTrack> tracks = placeTracks(project);
    const auto placed =
        std::ranges::find_if(tracks, [&](const PlacedTrack& one) { return one->id == track; });
    if (placed == tracks.end())
        throw Error(R"(there is no track "{}")", track);
    clips = placed->track->clips;
    transform_ = placed->transform;
}

bool ClipStack::overlap(Interval<Beats> one, Interval<Beats> other) const {
    const Interval<Beats> shared = one.intersection(other);
    return !shared.empty() && tempo_.secondsAt(shared.end) - tempo_.secondsAt(shared.start) > fadeAtCut;
}

bool ClipStack::areRivals(const Clip& one, const Clip& other) {
    if (!one.midi())
        return true;
    const std::optional<TakeName> first = takeNameOf(one);
    const std::optional<TakeName> second = takeNameOf(other);
    return first && second && first->series == second->series;
}

void ClipStack::silence(Interval<Beats> span) {
    const Choice isSounding = [](const Clip& clip) { return !clip.mute; };
    cutAt(span, ClipEdge::start, isSounding);
    cutAt(span, ClipEdge::end, isSounding);
    muteUnder(span, isSounding);
}

void ClipStack::putOnTop(Clip clip) {
    const Choice isRival = [&](const Clip& other) { return !other.mute && areRivals(clip, other); };
    const Interval<Beats> span = spanOf(clip);
    ClipShape* shape = shapeOf(clip);
    if (cutAt(span, ClipEdge::start, isRival) && shape)
        shape->fadeIn = std::max(shape->fadeIn, fadeAtCut);
    if (cutAt(span, ClipEdge::end, isRival) && shape)
        shape->fadeOut = std::max(shape->fadeOut, fadeAtCut);
    muteUnder(span, isRival);
    clip.mute = false;
    clips.push_back(std::move(clip));
}

bool ClipStack::cutAt(Interval<Beats> span, ClipEdge edge, const Choice& isChosen) {
    const std::size_t count = clips.size();
    for (std::size_t index = 0; index < count; ++index)
        if (std::optional<Clip> rest =
                isChosen(clips[index])
                    ? cutOff(clips[index], edge == ClipEdge::start ? span.start : span.end, edge)
                    : std::nullopt)
            clips.push_back(std::move(*rest));
    return clips.size() > count;
}

std::optional<Clip> ClipStack::cutOff(Clip& clip, Beats beat, ClipEdge edge) const {
    const Interval<Beats> span = spanOf(clip);
    if (!overlap(span, {span.start, beat}) || !overlap(span, {beat, span.end}))
        return std::nullopt;
    Clip rest = clip;
    Beats head = transform_.toInner(beat) - clip.start;
    if (auto* midi = std::get_if<MidiClip>(&clip.content)) {
        auto& later = std::get<MidiClip>(rest.content);
        later.offset += head;
        later.length -= head;
        midi->length = head;
    } else if (auto* audio = std::get_if<AudioClip>(&clip.content)) {
        auto& later = std::get<AudioClip>(rest.content);
        const Seconds played = AudioClipClock(clip, transform_, tempo_).playedAt(beat);
        later.duration = playedLength(*audio, audioLengths_(audio->file)) - played;
        audio->duration = played;
        (audio->reversed ? audio->offset : later.offset) += audio->reversed ? *later.duration : played;
    } else {
        auto& placement = std::get<MetatrackClip>(clip.content);
        auto& later = std::get<MetatrackClip>(rest.content);
        const Beats length = span.length() * transform_.speed;
        if (placement.length && placement.loopLength) {
            // A loop can only begin with a whole pass, so all of a pass that is hit has to give way.
            const Beats pass = *placement.loopLength / placement.shape.speed;
            const double passes = head.value / pass.value;
            head = pass * (edge == ClipEdge::start ? std::floor(passes + 1e-6) : std::ceil(passes - 1e-6));
            if (head <= Beats{0} || head >= length)
                return std::nullopt;
        } else {
            later.offset += head * placement.shape.speed;
        }
        later.length = length - head;
        placement.length = head;
    }
    rest.start += head;
    if (shapeOf(clip))
        shapeOf(clip)->fadeOut = shapeOf(rest)->fadeIn = fadeAtCut;
    return rest;
}

void ClipStack::muteUnder(Interval<Beats> span, const Choice& isChosen) {
    for (Clip& clip : clips)
        if (isChosen(clip) && overlap(spanOf(clip), span))
            clip.mute = true;
}

std::optional<Clip> ClipStack::joined(const Clip& first, const Clip& second) const {
    if (first.mute || second.mute || first.name != second.name ||
        first.content.index() != second.content.index() ||
        !areAlmostEqual(spanOf(first).end, spanOf(second).start))
        return std::nullopt;
    Clip whole = first;
    if (auto* midi = std::get_if<MidiClip>(&whole.content)) {
        const MidiClip& later = *second.midi();
        if (later.sequence != midi->sequence || !areAlmostEqual(later.offset, midi->offset + midi->length))
            return std::nullopt;
        midi->length += later.length;
        return whole;
    }
    auto* audio = std::get_if<AudioClip>(&whole.content);
    if (!audio || !audio->duration || !second.audio()->duration)
        return std::nullopt;
    AudioClip later = *second.audio();
    const AudioClip& earlierInFile = audio->reversed ? later : *audio;
    if (!areAlmostEqual(earlierInFile.offset + *earlierInFile.duration,
                        (audio->reversed ? *audio : later).offset))
        return std::nullopt;
    later.offset = audio->offset = earlierInFile.offset;
    later.duration = audio->duration = *audio->duration + *later.duration;
    later.shape.fadeIn = audio->shape.fadeIn;
    audio->shape.fadeOut = later.shape.fadeOut;
    return later == *audio ? std::optional(whole) : std::nullopt;
}

void ClipStack::mendLast() {
    for (std::size_t index = clips.size() - 1; index-- > 0;) {
        std::optional<Clip> whole = joined(clips[index], clips.back());
        if (!whole)
            whole = joined(clips.back(), clips[index]);
        if (whole) {
            clips.back() = std::move(*whole);
            clips.erase(clips.begin() + static_cast<std::ptrdiff_t>(index));
        }
    }
}

} // namespace stretto
