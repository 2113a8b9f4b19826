#include "Formats/Dawproject/Export/Writing.h"
#include "Formats/Dawproject/Expressions.h"
#include "Model/ClipTiming.h"

namespace stretto::dawproject {
namespace {

/// Those that choose an RPN or an NRPN, and those that set it.
bool isParameterEntry(const MidiView& message) {
    const int number = message.data1();
    return message.kind() == MidiKind::controller && (number == cc::dataMsb || number == cc::dataLsb ||
                                                      (number >= cc::dataIncrement && number <= cc::rpnMsb));
}

void writeMessages(std::span<const SequenceEvent> events, Element holder) {
    std::map<std::tuple<MidiKind, int, int>, Points> lanes;
    std::array<Beats, midiChannels> lastEntries;
    lastEntries.fill(Beats{std::numeric_limits<double>::lowest()});
    for (auto [beat, message] : events) {
        if (message->kind() == MidiKind::system || message->kind() < MidiKind::keyPressure)
            continue;
        // Lanes lose the order within an instant, so these are set apart by far less than a frame.
        if (Beats& last = lastEntries[message->channel()]; isParameterEntry(message.view()))
            last = beat = std::max(beat, last + Beats{1e-6});
        const Expression& expression = expressionFor(message->kind());
        lanes[{expression.kind, message->channel(), expression.isNumbered() ? message->data1() : 0}]
            .push_back({beat, static_cast<double>(expression.valueOf(message.view())) / expression.top,
                        Curve::hold});
    }
    for (const auto& [address, points] : lanes) {
        const auto [kind, channel, number] = address;
        const Element lane = NewElement(holder, "Points").text("unit", "normalized");
        NewElement target(lane, "Target");
        target.text("expression", expressionFor(kind).name).number("channel", channel);
        if (expressionFor(kind).isNumbered())
            target.number(kind == MidiKind::controller ? "controller" : "key", number);
        writeRealPoints(points, lane);
    }
}

void writeMidiClip(const MidiClip& midi, NewElement clip) {
    clip.number("duration", midi.length.value).number("playStart", midi.offset.value);
    const Element holder = midi.sequence->events.empty() ? clip : NewElement(clip, "Lanes");
    const Element notes = NewElement(holder, "Notes");
    for (const Note& note : midi.sequence->notes)
        NewElement(notes, "Note")
            .number("time", note.start.value)
            .number("duration", note.length.value)
            .number("channel", note.channel)
            .number("key", note.pitch)
            .text("vel", fmt::format("{:.6f}", note.velocity / 127.0))
            .text("rel", fmt::format("{:.6f}", note.releaseVelocity / 127.0));
    writeMessages(midi.sequence->events, holder);
}

NewElement writeAudioFile(const AudioClip& audio, Element holder, TrackWriting& writing) {
    Writing& all = writing.all();
    const std::optional<AudioFacts> facts = all.context.factsOf(audio.file);
    const AudioFacts stated =
        facts.value_or(AudioFacts{all.song.sampleRate, 2, audio.offset + *audio.duration});
    NewElement element(holder, "Audio");
    element.text("timeUnit", "seconds")
        .number("channels", stated.channels)
        .number("sampleRate", stated.sampleRate)
        .number("duration", stated.length.value);
    if (!facts) {
        NewElement(element, "File").text("path", audio.file.string()).flag("external", true);
        writing.remark(fmt::format("{} cannot be read, so only its name is kept", audio.file.string()));
        return element;
    }
    const auto [entry, isNew] = all.audioEntries.try_emplace(audio.file);
    if (isNew) {
        entry->second = asXmlText("audio/" + all.context.entryNameOf(audio.file));
        all.entries.push_back({entry->second, audio.file});
    }
    NewElement(element, "File").text("path", entry->second);
    return element;
}

/// Warps run from beats to seconds, as other programs expect, so a steady speed needs a marker at each tempo.
void writeWarped(const Clip& clip, Beats end, Element holder, TrackWriting& writing) {
    const AudioClip& audio = *clip.audio();
    const TempoMap& tempo = *writing.all().song.tempo;
    const Element warps = NewElement(holder, "Warps")
                              .text("timeUnit", "beats")
                              .text("contentTimeUnit", "seconds")
                              .textIfAny("comment", audio.bpm ? "" : steadySpeedNote);
    writeAudioFile(audio, warps, writing).text("algorithm", "stretch");
    const auto mark = [&, clock = AudioClipClock(clip, {}, tempo)](Beats beat) {
        NewElement(warps, "Warp")
            .number("time", (beat - clip.start).value)
            .number("contentTime", (audio.offset + clock.playedAt(beat)).value);
    };
    mark(clip.start);
    for (auto change = std::ranges::upper_bound(tempo.changes(), clip.start, {}, &TempoChange::beat);
         !audio.bpm && change != tempo.changes().end() && change->beat < end; ++change)
        mark(change->beat);
    mark(end);
}

void writeSteadyExpression(Element holder, const char* expression, const char* unit, double time,
                           double value) {
    const Element lane = NewElement(holder, "Points").text("unit", unit);
    NewElement(lane, "Target").text("expression", expression);
    writeRealPoints(Points{{Beats{time}, value}}, lane);
}

void writeAudioClip(const Clip& clip, NewElement element, TrackWriting& writing) {
    const AudioClip& audio = *clip.audio();
    const ClipShape& shape = audio.shape;
    const Beats end = AudioClipClock(clip, {}, *writing.all().song.tempo).beatAt(*audio.duration);
    const bool isWarped = audio.bpm || shape.speed != 1 || shape.pitch != 0;
    const double playStart = isWarped ? 0 : audio.offset.value;
    // A missing file may have no known length.
    if (*audio.duration > Seconds{0})
        element.number("duration", (end - clip.start).value);
    element.text("contentTimeUnit", isWarped ? "beats" : "seconds")
        .number("playStart", playStart)
        .text("fadeTimeUnit", "seconds")
        .number("fadeInTime", shape.fadeIn.value)
        .number("fadeOutTime", shape.fadeOut.value);

    const Element holder = shape.gainDb == 0 && shape.pitch == 0 ? element : NewElement(element, "Lanes");
    if (isWarped)
        writeWarped(clip, end, holder, writing);
    else
        writeAudioFile(audio, holder, writing);
    if (shape.gainDb != 0)
        writeSteadyExpression(holder, "gain", "linear", playStart, decibelsToGains().convert(shape.gainDb));
    if (shape.pitch != 0)
        writeSteadyExpression(holder, "transpose", "semitones", playStart, shape.pitch);
}

} // namespace

void writeClips(TrackWriting& writing) {
    const Element clips = NewElement(writing.lanes(), "Clips");
    for (const Clip& clip : writing.track().clips) {
        NewElement element(clips, "Clip");
        element.textIfAny("name", clip.name).number("time", clip.start.value);
        if (clip.mute)
            element.flag("enable", false);
        if (clip.midi())
            writeMidiClip(*clip.midi(), element);
        else
            writeAudioClip(clip, element, writing);
    }
}

} // namespace stretto::dawproject
