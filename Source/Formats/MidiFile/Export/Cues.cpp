#include "Formats/MidiFile/Export/Cues.h"

#include "Core/ChannelState.h"

#include <set>

namespace stretto {
namespace {

bool letsThrough(const FlatHearing& hearing, const MidiView& message) {
    if (message.kind() == MidiKind::system)
        return hearing.sysex;
    return hearing.events[message.channel()] && (hearing.notes || message.kind() != MidiKind::keyPressure);
}

/// Such a track is written back as it was read, even if its pedal never comes up.
bool isAsImported(const Performance& performance, std::size_t index, const Performance::SelectedClip& clip) {
    const Expansion::Instance& instance = performance.instance(index);
    return instance.copy == 0 && performance.track(instance.parent).midiFile &&
           performance.track(index).clips.size() == 1 && !clip.selection.isCut();
}

void cueClip(const Performance::SelectedClip& clip, const FlatHearing& hearing, std::size_t part,
             bool liftsPedals, std::vector<Cue>& cues) {
    const Beats end = clip.place(clip.window.end);
    std::set<std::pair<int, int>> pedalsDown;
    const auto add = [&](const SequenceEvent& event, Cue::Kind kind, Beats written) {
        const MidiView& message = event.message.view();
        if (!letsThrough(hearing, message))
            return;
        // A clip that is over has lifted its pedals long since.
        if (isPedal(message) && clip.isOver())
            return;
        cues.push_back(
            {clip.place(event.beat), kind, written, part, event.message, clip.transform.semitones()});
        if (isPedal(message) && message.data2() > 0)
            pedalsDown.emplace(message.channel(), message.data1());
        else if (isPedal(message))
            pedalsDown.erase({message.channel(), message.data1()});
    };

    for (const SequenceEvent& event : clip.selection.before(clip.sequence->events, &SequenceEvent::beat))
        add(event, Cue::Kind::carried, clip.transform.toOuter(event.beat));
    for (const SequenceEvent& event : clip.selection.inside(clip.sequence->events, &SequenceEvent::beat)) {
        const bool closes = !clip.window.empty() && instantOf(clip.place(event.beat)) == instantOf(end);
        if (clip.isOver())
            add(event, Cue::Kind::carried, clip.transform.toOuter(event.beat));
        else
            add(event, closes ? Cue::Kind::closing : Cue::Kind::ordinary, {});
    }
    if (!liftsPedals)
        return;
    const Cue::Kind kind = clip.window.empty() ? Cue::Kind::ordinary : Cue::Kind::closing;
    for (const auto& [channel, pedal] : pedalsDown)
        cues.push_back({end, kind, {}, part, MidiMessage(MidiView::controller(channel, pedal, 0))});
}

} // namespace

std::vector<Cue> cuesFor(const Performance& performance, std::span<const FlatHearing> hearings) {
    std::vector<Cue> cues;
    std::set<std::size_t> copies;
    for (std::size_t part = 0; part < hearings.size(); ++part) {
        const std::size_t index = hearings[part].instance;
        const std::span turns = performance.turns(index);
        const bool isFirstOfCopy = copies.insert(performance.instance(index).copy).second;
        for (std::size_t turn = 0; turn < turns.size(); ++turn) {
            if (turn > 0 && isFirstOfCopy)
                cues.push_back({.beat = turns[turn].window.start, .kind = Cue::Kind::tidying, .part = part});
            for (const Performance::SelectedClip& clip : performance.clips(index, turn))
                cueClip(clip, hearings[part], part, !isAsImported(performance, index, clip), cues);
        }
    }
    std::ranges::stable_sort(
        cues, {}, [](const Cue& cue) { return std::tuple(instantOf(cue.beat), cue.kind, cue.written); });
    return cues;
}

} // namespace stretto
