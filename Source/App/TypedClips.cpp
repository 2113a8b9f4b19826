#include "App/TypedClips.h"

#include "Formats/NotationFile.h"
#include "Model/Edits.h"
#include "Model/RulerEdits.h"
#include "Model/Sequences/PartChannel.h"
#include "Model/TrackEdits.h"
#include "Model/TrackTree.h"

namespace stretto {
namespace {

Transform transformOfTrack(const Project& project, std::string_view id) {
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed->id == id)
            return placed.transform;
    return {};
}

TrackId addMidiTrack(Project& project, const TrackId& beside) {
    const Project before = project;
    project = withNewTrack(before, TrackType::midi, findTrack(before, beside) ? beside : masterId);
    return trackAddedTo(before, project);
}

/// In the track's own beats.
Interval<Beats> firstFreeBar(const Track& track, const MeterMap& meter, Beats from) {
    std::vector<Interval<Beats>> taken;
    taken.reserve(track.clips.size());
    for (const Clip& clip : track.clips)
        taken.push_back({clip.start, clip.start + clip.midi()->length});
    std::ranges::sort(taken, {}, &Interval<Beats>::start);
    Interval<Beats> bar = meter.barAt(std::max(from, Beats{0})).span;
    for (const Interval<Beats>& clip : taken) {
        if (clip.intersection(bar).empty())
            continue;
        bar = meter.barAt(clip.end).span;
        if (bar.start < clip.end)
            bar = meter.barAt(bar.end).span;
    }
    return bar;
}

} // namespace

Project withTypedText(Project project, const ClipRef& clip, std::string text, const notation::Score* score) {
    return withClip(std::move(project), clip, [&](Clip& changed) {
        auto* midi = std::get_if<MidiClip>(&changed.content);
        if (!midi)
            throw Error("only a MIDI clip can be typed");
        midi->notation = std::move(text);
        if (!score)
            return;
        const MidiClip typed = clipOf(*score);
        MidiSequence sequence = *typed.sequence;
        sequence.events = midi->sequence->events;
        const int channel = channelOf(*midi->sequence).value_or(0);
        for (Note& note : sequence.notes)
            note.channel = static_cast<std::uint8_t>(channel);
        // The same notes stay the same object, so that the engine has nothing to compile.
        if (sequence != *midi->sequence)
            midi->sequence = std::move(sequence);
        if (midi->offset >= typed.length)
            midi->offset = {};
        midi->length = typed.length - midi->offset;
    });
}

AddedClip addTypedClip(Project project, const TrackId& track, Beats beat) {
    const Track* chosen = findTrack(project, track);
    const TrackId id = chosen && chosen->type == TrackType::midi ? track : addMidiTrack(project, track);
    const Track& host = *findTrack(project, id);
    const Interval<Beats> bar =
        firstFreeBar(host, *project.meter, transformOfTrack(project, id).toInner(beat));
    const ClipRef added{id, host.clips.size()};
    const Clip clip{bar.start, MidiClip{.length = bar.length(), .notation = std::string()}};
    return {withTrack(std::move(project), id, [&](Track& changed) { changed.clips.push_back(clip); }), added};
}

Project withTypedTempo(Project project, const ClipRef& clip, const notation::Heading& heading) {
    const Clip* typed = findClip(project, clip);
    if (!typed)
        return project;
    const Beats start = transformOfTrack(project, clip.track).toOuter(typed->start);
    if (heading.statedBpm)
        project = withTempoAt(std::move(project), start, *heading.statedBpm);
    if (const std::optional<MeterChange>& meter = heading.statedMeter)
        project = withMeterAt(std::move(project), start, meter->numerator, meter->denominator);
    return project;
}

} // namespace stretto
