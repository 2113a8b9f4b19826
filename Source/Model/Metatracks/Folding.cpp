#include "Model/Metatracks/Folding.h"

#include "Core/Level.h"
#include "Core/Limits.h"
#include "Core/Overloaded.h"

namespace stretto {
namespace {

constexpr double foldRounding = 1e-9;

/// Keeps one track's values within what a project can hold.
struct Ranges {
    /// Like `"Cello"`, to begin a sentence.
    std::string subject;
    Losses& losses;

    double speed(double value) const {
        return within(value, Transform::minSpeed, Transform::maxSpeed, "a speed beyond 1/16 to 16");
    }
    double pitch(double value) const {
        return within(value, -Transform::maxPitch, Transform::maxPitch, "a pitch beyond 127 semitones");
    }
    Beats beats(Beats value) const {
        return Beats{
            within(value.value, -limits::farthestTime, limits::farthestTime, "a time beyond 10¹² beats")};
    }
    double level(double decibels) const {
        return within(decibels, -std::numeric_limits<double>::max(), maxGainDb, "a level above +60 dB");
    }
    /// Silence stays silence.
    double level(double decibels, double change) const {
        return decibels <= silenceDb ? decibels : std::max(silenceDb, level(decibels + change));
    }

    double within(double value, double min, double max, std::string_view excess) const {
        const double allowed = std::clamp(value, min, max);
        if (std::abs(allowed - value) > foldRounding)
            losses.add("{} would need {}", subject, excess);
        return allowed;
    }
};

template <typename Change>
void changePoints(AutomationLane& lane, const Change& change) {
    std::vector points = *lane.points;
    std::ranges::for_each(points, change);
    lane.points = std::move(points);
}

MidiSequence atSpeed(MidiSequence sequence, double speed, const Ranges& ranges) {
    const auto scale = [&](Beats& beats) { beats = ranges.beats(beats / speed); };
    for (Note& note : sequence.notes) {
        scale(note.start);
        scale(note.length);
    }
    for (SequenceEvent& event : sequence.events)
        scale(event.beat);
    for (Lyric& lyric : sequence.lyrics)
        scale(lyric.beat);
    for (MetaEvent& event : sequence.metaEvents)
        scale(event.beat);
    return sequence;
}

void foldIntoClip(Clip& clip, const Transform& transform, const Ranges& ranges) {
    const auto reshape = [&](ClipShape& shape) {
        shape.speed = ranges.speed(shape.speed * transform.speed);
        shape.pitch = ranges.pitch(shape.pitch + transform.pitch);
    };
    const auto foldMidi = [&](MidiClip& midi) {
        if (transform.speed == 1)
            return;
        midi.length = ranges.beats(midi.length / transform.speed);
        midi.offset = ranges.beats(midi.offset / transform.speed);
        midi.sequence = atSpeed(*midi.sequence, transform.speed, ranges);
    };
    const auto foldAudio = [&](AudioClip& audio) { reshape(audio.shape); };
    const auto foldPlacement = [&](MetatrackClip& placement) {
        reshape(placement.shape);
        if (placement.length)
            placement.length = ranges.beats(*placement.length / transform.speed);
    };
    clip.start = ranges.beats(transform.toOuter(clip.start));
    std::visit(Overloaded{foldMidi, foldAudio, foldPlacement}, clip.content);
}

/// Balance multiplies, so any two sides are a pan and a change of volume.
FaderChange foldPan(Track& track, const GroupLevel& from, GroupLevel to, Losses& losses) {
    const bool moves = isAutomated(track, AutomationLane::pan);
    double left = from.left * (moves ? 1 : std::min(1.0, 1 - track.pan));
    double right = from.right * (moves ? 1 : std::min(1.0, 1 + track.pan));
    if ((to.left == 0 && left > 0) || (to.right == 0 && right > 0)) {
        losses.add(R"("{}" would lose one side to a metatrack that is panned fully to the other)",
                   track.label());
        to = {};
    }
    left = left > 0 ? left / to.left : 0;
    right = right > 0 ? right / to.right : 0;

    const double louder = std::max(left, right);
    if (louder == 0)
        return {.volumeDb = silenceDb - maxGainDb};
    const double pan = (right - left) / louder;
    const bool differs = std::abs(pan - (moves ? 0 : track.pan)) > foldRounding;
    if (differs && moves)
        losses.add(R"(the pan of "{}" is automated, so it cannot make up for a metatrack's pan)",
                   track.label());
    else if (differs)
        track.pan = pan;
    return {dbFromGain(louder), differs && !moves};
}

void foldIntoVolumeLane(AutomationLane& lane, double change, const Ranges& ranges) {
    // A point at silence moves too, or the fade that leads to it would bend.
    constexpr double unheardDb = -120;
    changePoints(lane, [&](AutomationPoint& point) {
        if (point.value <= silenceDb && point.value + change > unheardDb)
            ranges.losses.add("the automation of {} would no longer reach silence", ranges.subject);
        point.value = ranges.level(point.value + change);
    });
}

} // namespace

bool isAutomated(const Track& track, std::string_view target) {
    return std::ranges::any_of(track.automation, [target](const AutomationLane& lane) {
        return lane.target == target && !lane.points->empty();
    });
}

void dropTypedText(MidiClip& clip, const Track& track, Losses& losses) {
    if (clip.notation && !(*clip.notation)->empty())
        losses.add(R"("{}" would keep its notes, but lose the text that they were typed as)", track.label());
    clip.notation.reset();
}

void foldTransform(Track& track, const Transform& transform, Losses& losses) {
    if (transform == Transform{})
        return;
    const Ranges ranges{fmt::format(R"("{}")", track.label()), losses};
    if (track.type == TrackType::metatrack) {
        const Transform both = transform.around(track.transform);
        track.transform = {ranges.beats(both.offset), ranges.speed(both.speed), ranges.pitch(both.pitch)};
        return;
    }
    for (Clip& clip : track.clips) {
        foldIntoClip(clip, transform, ranges);
        if (clip.midi() != nullptr && transform.speed != 1)
            dropTypedText(std::get<MidiClip>(clip.content), track, losses);
    }
    for (AutomationLane& lane : track.automation)
        changePoints(
            lane, [&](AutomationPoint& point) { point.beat = ranges.beats(transform.toOuter(point.beat)); });
}

void GroupLevel::include(const Track& group) {
    if (!isAutomated(group, AutomationLane::volume))
        volumeDb += group.volumeDb <= silenceDb ? silenceDb - maxGainDb : group.volumeDb;
    if (!isAutomated(group, AutomationLane::pan)) {
        left *= std::min(1.0, 1 - group.pan);
        right *= std::min(1.0, 1 + group.pan);
    }
}

FaderChange foldLevel(Track& track, const GroupLevel& from, const GroupLevel& to, Losses& losses) {
    FaderChange change = foldPan(track, from, to, losses);
    change.volumeDb += from.volumeDb;
    if (to.volumeDb > silenceDb)
        change.volumeDb -= to.volumeDb;
    else if (from.volumeDb > silenceDb)
        losses.add(R"("{}" would be silenced by a metatrack whose fader is fully down)", track.label());
    if (std::abs(change.volumeDb) < foldRounding)
        change.volumeDb = 0;

    const Ranges ranges{fmt::format(R"("{}")", track.label()), losses};
    for (Send& send : track.sends) {
        if (send.preFader)
            continue;
        if (change.movesPan)
            losses.add(R"(the sends of "{}" would follow its new pan)", track.label());
        send.gainDb = ranges.level(send.gainDb, -change.volumeDb);
    }
    track.volumeDb = ranges.level(track.volumeDb, change.volumeDb);
    for (AutomationLane& lane : track.automation)
        if (lane.target == AutomationLane::volume && change.volumeDb != 0)
            foldIntoVolumeLane(lane, change.volumeDb, ranges);
    return change;
}

void unfoldFromClip(MetatrackClip& clip, const Track& source, const Transform& transform, double gainDb,
                    Losses& losses) {
    const Ranges ranges{fmt::format(R"(a clip of "{}")", source.label()), losses};
    clip.offset = ranges.beats(transform.toOuter(clip.offset));
    if (clip.loopLength)
        clip.loopLength = ranges.beats(*clip.loopLength / transform.speed);
    clip.shape.speed = ranges.speed(clip.shape.speed / transform.speed);
    clip.shape.pitch = ranges.pitch(clip.shape.pitch - transform.pitch);
    clip.shape.gainDb = ranges.level(clip.shape.gainDb, -gainDb);
}

} // namespace stretto
