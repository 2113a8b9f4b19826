#include "Model/Takes/Recorded.h"

#include "Core/Timeline.h"
#include "Model/Edits.h"
#include "Model/Takes/Comping.h"
#include "Model/Takes/TakeNames.h"

namespace stretto {
namespace {

constexpr Seconds shortestLap{0.01};

/// What one lap comes to.
struct Attempt {
    const Lap* lap = nullptr;
    std::vector<Clip> clips{};
    bool isWorthHearing = true;
};

/// A bar line seldom falls on a whole frame. This finds it again from the frame that stood for it.
Beats tidied(Beats beat, const Timeline& timeline) {
    constexpr double divisions = 960;
    const Beats round{std::round(beat.value * divisions) / divisions};
    return timeline.frameAt(round) == timeline.frameAt(beat) ? round : beat;
}

/// One clip, unless the tempo has been edited since: then each part is put back on the beat that it began on.
std::vector<Clip> audioClipsOf(const Take& take, const Lap& lap, const Transform& transform,
                               const Timeline& timeline) {
    const ClipShape undoing{
        .speed = std::clamp(1 / transform.speed, Transform::minSpeed, Transform::maxSpeed),
        .pitch = std::clamp(0 - transform.pitch, -Transform::maxPitch, Transform::maxPitch)};
    const auto lagOf = [&](const Leg& leg) { return timeline.frameAt(leg.beats.start) - leg.clock.start; };
    std::vector<Clip> clips;
    for (auto first = lap.legs.begin(); first != lap.legs.end();) {
        const auto next =
            std::find_if(first, lap.legs.end(), [&](const Leg& leg) { return lagOf(leg) != lagOf(*first); });
        const Frames length = std::prev(next)->clock.end - first->clock.start;
        clips.push_back(
            {transform.toInner(tidied(first->beats.start, timeline)),
             AudioClip{.file = take.file,
                       .offset = toSeconds(first->clock.start - take.fileStart, timeline.sampleRate),
                       .duration = toSeconds(length, timeline.sampleRate),
                       .shape = undoing}});
        first = next;
    }
    return clips;
}

/// The keys stay as they were struck, since a metatrack transposes them just as it did then.
Clip midiClipOf(MidiSequence sequence, const Lap& lap, const Transform& transform, const Timeline& timeline) {
    const Interval<Beats> played = lap.beats();
    const Interval<Beats> span{tidied(played.start, timeline), tidied(played.end, timeline)};
    const Beats length = span.length() * transform.speed;
    const auto inClip = [&](Beats beat) {
        return beat <= played.start ? Beats{0}
                                    : std::clamp((beat - span.start) * transform.speed, Beats{0}, length);
    };
    for (Note& note : sequence.notes) {
        const Beats end = inClip(note.end());
        note.start = inClip(note.start);
        note.length = end - note.start;
    }
    for (SequenceEvent& event : sequence.events)
        event.beat = inClip(event.beat);
    return {transform.toInner(span.start), MidiClip{.length = length, .sequence = std::move(sequence)}};
}

std::vector<Attempt> attemptsOf(const Take& take, std::span<const Lap> laps, const Transform& transform,
                                const Timeline& timeline) {
    std::vector<Attempt> attempts;
    if (take.track->type == TrackType::audio) {
        for (const Lap& lap : laps)
            attempts.push_back({&lap, audioClipsOf(take, lap, transform, timeline)});
        return attempts;
    }
    std::vector<MidiLap> parts = dealOutAmongLaps(take.messages, laps, timeline.sampleRate);
    const bool hasNotes = std::ranges::any_of(parts, &MidiLap::hasOwnNotes);
    for (std::size_t index = 0; index < laps.size(); ++index)
        if (MidiLap& part = parts[index]; part.hasOwnNotes || part.hasOwnEvents)
            attempts.push_back({&laps[index],
                                {midiClipOf(std::move(part.sequence), laps[index], transform, timeline)},
                                part.hasOwnNotes || !hasNotes});
    return attempts;
}

/// Whether it is a pass of the loop that stops short of one that came before.
bool isBrokenOff(const Lap& lap, std::span<const Attempt> earlier, const Region& loop) {
    constexpr Beats rounding{1.0 / 256};
    return !loop.span.empty() && std::abs((lap.entry - loop.span.start).value) < rounding.value &&
           std::ranges::any_of(
               earlier,
               [&](const Attempt& other) {
                   const Interval<Beats> beats = other.lap->beats();
                   return other.isWorthHearing && beats.start < lap.beats().start + rounding &&
                          beats.end > lap.beats().end + rounding;
               });
}

/// The first layer that has no takes where these are.
std::string seriesFor(const Comp& comp, std::span<const Attempt> attempts) {
    for (int layer = 1;; ++layer) {
        const auto isInTheWay = [&](const Clip& clip) {
            const std::optional<TakeName> name = takeNameOf(clip);
            return clip.midi() != nullptr && name && name->series == seriesOfLayer(layer) &&
                   std::ranges::any_of(attempts, [&](const Attempt& attempt) {
                       return comp.overlap(comp.spanOf(clip), attempt.lap->beats());
                   });
        };
        if (std::ranges::none_of(comp.clips, isInTheWay))
            return seriesOfLayer(layer);
    }
}

/// A track to stand for one that has been deleted. What it had is not brought back, only its sound.
Project withStandInFor(Project project, const Take& take) {
    const Track& was = *take.track;
    Track track{.id = was.id, .type = was.type, .name = was.name, .colour = was.colour};
    track.port = was.port;
    track.instrument = was.instrument;
    if (track.instrument)
        track.instrument->id.clear();
    const Track* parent = findTrack(project, take.parent);
    const TrackId holder = parent && parent->type == TrackType::metatrack ? parent->id : TrackId(masterId);
    return withTrackAdded(std::move(project), std::move(track), holder);
}

Project withTakePlaced(Project project, const Take& take, const Recorded& recorded,
                       const AudioLengths& lengths) {
    const TrackId& id = take.track->id;
    const Track* present = findTrack(project, id);
    const Project target = present ? project : withStandInFor(project, take);
    const Timeline timeline{project.tempo, recorded.sampleRate};
    Project atDeviceRate = target;
    atDeviceRate.sampleRate = recorded.sampleRate;
    Comp comp(std::move(atDeviceRate), id, lengths);
    const std::vector<Lap> laps = recorded.lapsOf(take);
    const std::vector<Attempt> attempts = attemptsOf(take, laps, comp.transform(), timeline);
    if (attempts.empty())
        return project;

    TakeName name = nextTakeName(*findTrack(target, id), seriesFor(comp, attempts));
    for (std::size_t index = 0; index < attempts.size(); ++index, ++name.number) {
        const Attempt& attempt = attempts[index];
        for (Clip clip : attempt.clips) {
            clip.name = name.text();
            clip.mute = !attempt.isWorthHearing ||
                        isBrokenOff(*attempt.lap, std::span(attempts).first(index), project.loop);
            comp.clips.push_back(clip);
            if (!clip.mute)
                comp.bringForward(comp.clips.size() - 1);
        }
    }
    return withTrack(target, id, [&](Track& track) { track.clips = std::move(comp.clips); });
}

} // namespace

std::vector<Lap> Recorded::lapsOf(const Take& take) const {
    std::vector<Lap> laps = stretto::lapsOf(legs, take.clock, punch);
    std::erase_if(
        laps, [this](const Lap& lap) { return lap.clock().length() < toFrames(shortestLap, sampleRate); });
    return laps;
}

Project withTakesPlaced(Project project, const Recorded& recorded, const AudioLengths& audioLengths) {
    const AudioLengths lengths = [&](const Path& file) {
        const bool isOwn = std::ranges::find(recorded.takes, file, &Take::file) != recorded.takes.end();
        return isOwn ? std::nullopt : audioLengths(file);
    };
    for (Take take : recorded.takes) {
        // An id is given out again once its track has gone.
        if (const Track* namesake = findTrack(project, take.track->id);
            namesake && (take.hasLostTrack || namesake->type != take.track->type)) {
            Track renamed = *take.track;
            while (findTrack(project, renamed.id))
                renamed.id += "+";
            take.track = std::move(renamed);
        }
        project = withTakePlaced(std::move(project), take, recorded, lengths);
    }
    return project;
}

} // namespace stretto
