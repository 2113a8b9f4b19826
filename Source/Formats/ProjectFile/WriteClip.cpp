#include "Formats/ProjectFile/WriteClip.h"

#include "Core/Overloaded.h"
#include "Formats/ProjectFile/StoredPath.h"

namespace stretto::projectfile {
namespace {

void writeSequence(const MidiSequence& sequence, JsonWriter& json) {
    json.list("notes", sequence.notes, [&](const Note& note) {
        json.row([&] {
            json.number(note.start.value).number(note.length.value);
            json.number(note.pitch).number(note.velocity).number(note.channel + 1);
            if (note.releaseVelocity != Note{}.releaseVelocity)
                json.number(note.releaseVelocity);
        });
    });
    json.list("events", sequence.events, [&](const SequenceEvent& event) {
        json.row([&] { json.number(event.beat.value).text(toHex(event.message->bytes())); });
    });
    json.list("lyrics", sequence.lyrics,
              [&](const Lyric& lyric) { json.row([&] { json.number(lyric.beat.value).text(lyric.text); }); });
    json.list("metaEvents", sequence.metaEvents, [&](const MetaEvent& event) {
        json.row([&] {
            json.number(event.beat.value).number(event.type);
            json.text(event.isText() ? event.data : toHex(asBytes(event.data)));
        });
    });
}

void writeShape(const ClipShape& shape, JsonWriter& json) {
    json.optionalNumber("gainDb", shape.gainDb);
    json.optionalNumber("fadeInSeconds", shape.fadeIn.value);
    json.optionalNumber("fadeOutSeconds", shape.fadeOut.value);
    json.optionalNumber("speed", shape.speed, 1);
    json.optionalNumber("pitch", shape.pitch);
}

} // namespace

void writeClip(const Clip& clip, const Path& folder, JsonWriter& json) {
    const auto writeMidi = [&](const MidiClip& midi) {
        json.key("length").number(midi.length.value);
        json.optionalNumber("offset", midi.offset.value);
        // Without the key, the reader would take the notes from the text.
        if (midi.sequence->notes.empty() && midi.notation && !(*midi.notation)->empty())
            json.key("notes").row([] {});
        writeSequence(*midi.sequence, json);
        if (midi.notation)
            json.key("notation").text(**midi.notation);
    };
    const auto writeAudio = [&](const AudioClip& audio) {
        json.key("file").text(toStoredPath(audio.file, folder));
        json.optionalNumber("offsetSeconds", audio.offset.value);
        if (audio.duration)
            json.key("durationSeconds").number(audio.duration->value);
        json.optionalFlag("reversed", audio.reversed);
        writeShape(audio.shape, json);
        if (audio.bpm)
            json.key("bpm").number(*audio.bpm);
    };
    const auto writePlacement = [&](const MetatrackClip& placement) {
        json.key("metatrack").text(placement.metatrack);
        json.optionalNumber("offset", placement.offset.value);
        if (placement.length)
            json.key("length").number(placement.length->value);
        if (placement.loopLength)
            json.key("loopLength").number(placement.loopLength->value);
        writeShape(placement.shape, json);
    };
    json.object(clip.midi() ? JsonWriter::Layout::lineEach : JsonWriter::Layout::oneLine, clip.unknown, [&] {
        json.key("start").number(clip.start.value);
        json.optionalText("name", clip.name);
        json.optionalFlag("mute", clip.mute);
        std::visit(Overloaded{writeMidi, writeAudio, writePlacement}, clip.content);
    });
}

} // namespace stretto::projectfile
