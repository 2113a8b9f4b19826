#include "Core/ChannelState.h"
#include "Formats/Dawproject/Export/PlainClips.h"
#include "Model/Metatracks/Folding.h"
#include "Model/Metatracks/SharedSynths.h"
#include "Model/PlayedClip.h"
#include "Model/Sequences/DeviceTracks.h"

namespace stretto::dawproject {
namespace {

void remarkOnMidi(const Track& track, Remarks& remarks) {
    if (!track.port.empty())
        remarks.add("MIDI ports are left out, so their tracks will need an output", track.label());
    else if (!track.instrument && playedChannels(track).any())
        remarks.add("General MIDI tracks will need an instrument in other programs", track.label());
    const auto isSystem = [](const SequenceEvent& event) {
        return event.message->kind() == MidiKind::system;
    };
    for (const Clip& clip : track.clips) {
        if (std::ranges::any_of(clip.midi()->sequence->events, isSystem))
            remarks.add("system exclusive messages are left out", track.label());
        if (!clip.midi()->sequence->lyrics.empty())
            remarks.add("lyrics are left out", track.label());
        if (clip.midi()->notation)
            remarks.add("typed melodies keep their notes, and not their text", track.label());
    }
}

/// At the transform's speed and pitch. Only the tracks within `top` can make its channels drums.
Track folded(Track track, const Track& top, const Transform& transform, Losses& losses) {
    // The text goes in any case, with a remark of its own.
    for (Clip& clip : track.clips)
        std::get<MidiClip>(clip.content).notation.reset();
    if (transform.semitones() != 0) {
        const Project alone{.master = top};
        const TrackIndex index(alone);
        transposeNotes(track, transform.semitones(), index, index.require(track.id), losses);
    }
    foldTransform(track, {.speed = transform.speed}, losses);
    return track;
}

/// Without the notes that a clip does not play, which a loop would repeat in the file at every pass.
MidiSequence cropped(const PlayedClip& clip) {
    const MidiSequence& whole = *clip.sequence;
    const ClipSelection selection(clip, whole.end());
    MidiSequence kept;
    if (selection.hasLength()) {
        std::ranges::copy_if(selection.before(whole.notes, &Note::start), std::back_inserter(kept.notes),
                             [&](const Note& note) { return selection.isCarriedIn(note); });
        std::ranges::copy(selection.inside(whole.notes, &Note::start), std::back_inserter(kept.notes));
    }
    std::ranges::copy(selection.before(whole.events, &SequenceEvent::beat), std::back_inserter(kept.events));
    std::ranges::copy(selection.inside(whole.events, &SequenceEvent::beat), std::back_inserter(kept.events));
    return kept;
}

std::optional<Clip> playedPart(Clip clip, const Playing& playing) {
    const bool isMuted = std::exchange(clip.mute, false);
    const std::optional<PlayedClip> played =
        playedClip(clip, {.offset = playing.transform.offset}, playing.window);
    if (!played)
        return std::nullopt;
    MidiClip midi{played->window.length(), played->window.start, clip.midi()->sequence};
    const bool isCut = played->isOver() || midi.length < clip.midi()->length - Beats{1e-9};
    // Each piece of a clip that was split would otherwise repeat the whole of it.
    if (isCut || midi.length < midi.sequence->end() / 2)
        midi.sequence = cropped(*played);
    if (isCut && *midi.sequence == MidiSequence{})
        return std::nullopt;
    return Clip{played->place(midi.offset), std::move(midi), clip.name, isMuted};
}

/// A clip that ends at `next`, and takes back the controllers and programs that `clips` have set.
std::optional<Clip> tidyingAfter(std::span<const Clip> clips, Beats next) {
    std::array<ChannelState, midiChannels> states;
    for (const Clip& clip : clips)
        for (const SequenceEvent& event : clip.midi()->sequence->events)
            if (!clip.mute && event.message->kind() != MidiKind::system)
                states[event.message->channel()].apply(event.message.view());
    MidiSequence defaults;
    SinkOf sink([&](int, const MidiView& message) { defaults.events.push_back({{}, MidiMessage(message)}); });
    for (int channel = 0; channel < midiChannels; ++channel)
        states[channel].sendChanges({}, channel, false, sink);
    if (defaults.events.empty())
        return std::nullopt;
    constexpr Beats length{0.25};
    return Clip{next - length, MidiClip{.length = length, .sequence = std::move(defaults)}, "Reset"};
}

} // namespace

std::vector<Clip> plainMidiClips(const Track& track, const Track& top, std::span<const Playing> playings,
                                 Simplifying& work) {
    remarkOnMidi(track, work.remarks);
    std::vector<Clip> clips;
    std::size_t untidied = 0;
    Beats formerEnd;
    std::map<std::pair<double, int>, Track> versions;
    for (const Playing& playing : playings) {
        const auto [version, isNew] =
            versions.try_emplace({playing.transform.speed, playing.transform.semitones()});
        if (isNew)
            version->second = folded(track, top, playing.transform, work.losses);

        // Playings that follow closely are those whose controllers never move, so they leave nothing behind.
        constexpr Seconds longRest{10};
        const TempoMap& tempo = *work.project.tempo;
        if (untidied < clips.size() &&
            tempo.secondsAt(playing.window.start) - tempo.secondsAt(formerEnd) > longRest) {
            if (auto tidying = tidyingAfter(std::span(clips).subspan(untidied), playing.window.start))
                clips.push_back(std::move(*tidying));
            untidied = clips.size();
        }
        formerEnd = playing.end;
        for (const Clip& clip : version->second.clips) {
            if (std::optional<Clip> part = playedPart(clip, playing)) {
                work.countMessages(*part->midi()->sequence);
                clips.push_back(std::move(*part));
            }
        }
    }
    return clips;
}

} // namespace stretto::dawproject
