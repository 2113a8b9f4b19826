#include "Model/Takes/Comping.h"

#include "Core/Error.h"
#include "Model/ClipSplitting.h"
#include "Model/Edits.h"
#include "Model/Metatracks/TrackIndex.h"
#include "Model/Takes/TakeNames.h"

namespace stretto {
namespace {

/// Long enough that a cut does not click. No piece is made that is shorter.
constexpr Seconds fadeAtCut{0.002};

template <typename Unit>
bool areAlmostEqual(Unit one, Unit other) {
    return std::abs((one - other).value) < 1e-4;
}

bool areRivals(const Clip& one, const Clip& other) {
    const auto seriesOf = [](const Clip& clip) { return takeNameOf(clip).value_or(TakeName{}).series; };
    return one.midi() == nullptr || seriesOf(one) == seriesOf(other);
}

} // namespace

Comp::Comp(Project project, std::string_view track, AudioLengths audioLengths)
    : project_(std::move(project)), audioLengths_(std::move(audioLengths)), timing_(project_, audioLengths_) {
    const TrackIndex index(project_);
    const PlacedTrack& holder = index[index.require(track)];
    clips = holder->clips;
    transform_ = holder.transform;
}

Seconds Comp::timeIn(Interval<Beats> span) const {
    return project_.tempo->secondsAt(span.end) - project_.tempo->secondsAt(span.start);
}

bool Comp::overlap(Interval<Beats> one, Interval<Beats> other) const {
    const Interval<Beats> shared = one.intersection(other);
    return !shared.empty() && timeIn(shared) > fadeAtCut;
}

void Comp::silence(Interval<Beats> span) {
    const Choice isSounding = [](const Clip& clip) { return !clip.mute; };
    cutAt(span.start, isSounding);
    cutAt(span.end, isSounding);
    muteUnder(span, isSounding);
}

void Comp::bringForward(std::size_t index) {
    Clip clip = clips[index];
    clips[index].mute = true;
    const Choice isRival = [&](const Clip& other) { return !other.mute && areRivals(clip, other); };
    const Interval<Beats> span = spanOf(clip);
    ClipShape* shape = shapeOf(clip);
    if (cutAt(span.start, isRival) && shape)
        shape->fadeIn = std::max(shape->fadeIn, fadeAtCut);
    if (cutAt(span.end, isRival) && shape)
        shape->fadeOut = std::max(shape->fadeOut, fadeAtCut);
    muteUnder(span, isRival);
    clip.mute = false;
    clips[index] = std::move(clip);
}

bool Comp::cutAt(Beats beat, const Choice& isChosen) {
    const std::size_t count = clips.size();
    for (std::size_t index = 0; index < count; ++index) {
        if (!isChosen(clips[index]))
            continue;
        const Interval<Beats> span = spanOf(clips[index]);
        if (!overlap(span, {span.start, beat}) || !overlap(span, {beat, span.end}))
            continue;
        // A cut inside a fade would leave parts that reach across it.
        if (ClipShape* shape = shapeOf(clips[index])) {
            shape->fadeIn = std::min(shape->fadeIn, timeIn({span.start, beat}));
            shape->fadeOut = std::min(shape->fadeOut, timeIn({beat, span.end}));
        }
        auto [before, after] = partsOfClip(project_, clips[index], transform_, span, beat, audioLengths_);
        if (shapeOf(before.back()))
            shapeOf(before.back())->fadeOut = shapeOf(after.front())->fadeIn = fadeAtCut;
        clips[index] = before.front();
        clips.insert(clips.end(), before.begin() + 1, before.end());
        clips.insert(clips.end(), after.begin(), after.end());
    }
    return clips.size() > count;
}

void Comp::muteUnder(Interval<Beats> span, const Choice& isChosen) {
    for (Clip& clip : clips)
        if (isChosen(clip) && overlap(spanOf(clip), span))
            clip.mute = true;
}

std::optional<Clip> Comp::joined(const Clip& first, const Clip& second) const {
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
    if (!audio)
        return std::nullopt;
    AudioClip later = *second.audio();
    for (AudioClip* part : {audio, &later})
        part->duration = playedLength(*part, audioLengths_(part->file));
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

std::size_t Comp::mend(std::size_t index) {
    for (std::size_t other = clips.size(); other-- > 0;) {
        std::optional<Clip> whole = joined(clips[other], clips[index]);
        if (!whole)
            whole = joined(clips[index], clips[other]);
        if (whole && other != index) {
            clips[index] = std::move(*whole);
            clips.erase(clips.begin() + static_cast<std::ptrdiff_t>(other));
            index -= other < index ? 1 : 0;
        }
    }
    return index;
}

EditedClips useTake(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths) {
    if (!findClip(project, clip))
        throw Error("that take is no longer there");
    Comp comp(project, clip.track, audioLengths);
    comp.bringForward(clip.index);
    const std::size_t index = comp.mend(clip.index);
    return {withTrack(project, clip.track, [&](Track& track) { track.clips = comp.clips; }),
            {{clip.track, index}}};
}

} // namespace stretto
