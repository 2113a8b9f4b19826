#include "Formats/NotationFile.h"
#include "Formats/ProjectFile/Reading.h"

namespace stretto::projectfile {
namespace {

std::uint8_t readByte(const JsonValue& value, Range range, std::optional<int> fallback = {}) {
    return static_cast<std::uint8_t>(value.integer(range, fallback));
}

Bytes readHex(const JsonValue& value) {
    std::optional<Bytes> bytes = value.isText() ? fromHex(value.text()) : std::nullopt;
    if (!bytes)
        value.failExpecting(R"(bytes in hex, such as "B0 07 64")");
    return std::move(*bytes);
}

Note readNote(const JsonValue& value) {
    const JsonRow row(value, 3, 6,
                      "[start, length, pitch], which velocity, channel and release velocity may follow");
    return {.start = readPosition(row[0]),
            .length = Beats{row[1].number(lengthRange)},
            .pitch = readByte(row[2], {0, midiKeys - 1}),
            .velocity = readByte(row[3], {1, 127}, Note{}.velocity),
            .channel = static_cast<std::uint8_t>(row[4].integer({1, midiChannels}, 1) - 1),
            .releaseVelocity = readByte(row[5], {0, 127}, Note{}.releaseVelocity)};
}

SequenceEvent readEvent(const JsonValue& value) {
    const JsonRow row(value, 2, 2, "[beat, bytes in hex]");
    const Bytes bytes = readHex(row[1]);
    if (const auto error = checkFraming(bytes))
        row[1].fail(fmt::format("expected one whole MIDI message, but {}", describe(*error)));
    return {readPosition(row[0]), MidiMessage(MidiView(bytes))};
}

Lyric readLyric(const JsonValue& value) {
    const JsonRow row(value, 2, 2, "[beat, text]");
    return {readPosition(row[0]), row[1].text()};
}

MetaEvent readMetaEvent(const JsonValue& value) {
    const JsonRow row(value, 3, 3, "[beat, type, text or bytes in hex]");
    MetaEvent event{readPosition(row[0]), readByte(row[1], {0, 255})};
    event.data = event.isText() ? row[2].text() : std::string(asText(readHex(row[2])));
    return event;
}

/// Turns note-ons and note-offs among the sorted events into notes, and tells whether all had a partner.
/// A note-off ends the oldest note on its key. A note that nothing ends lasts until `end`.
bool pairNoteEvents(MidiSequence& sequence, Beats end) {
    std::multimap<std::pair<int, int>, std::size_t> sounding;
    bool allPaired = true;
    for (const auto& [beat, message] : sequence.events) {
        const std::pair key{message->channel(), message->data1()};
        if (message->isNoteOn()) {
            sounding.emplace(key, sequence.notes.size());
            sequence.notes.push_back({.start = beat,
                                      .length = std::clamp(end - beat, Beats{0}, Beats{farthestTime}),
                                      .pitch = static_cast<std::uint8_t>(message->data1()),
                                      .velocity = static_cast<std::uint8_t>(message->data2()),
                                      .channel = static_cast<std::uint8_t>(message->channel())});
        } else if (message->isNoteOff()) {
            const auto oldest = sounding.lower_bound(key);
            if (oldest == sounding.end() || oldest->first != key) {
                allPaired = false;
                continue;
            }
            Note& note = sequence.notes[oldest->second];
            note.length = std::min(beat - note.start, Beats{farthestTime});
            if (message->kind() == MidiKind::noteOff)
                note.releaseVelocity = static_cast<std::uint8_t>(message->data2());
            sounding.erase(oldest);
        }
    }
    std::erase_if(sequence.events, [](const SequenceEvent& event) {
        return event.message->isNoteOn() || event.message->isNoteOff();
    });
    sequence.sort();
    return allPaired && sounding.empty();
}

/// A clip stops short of its end, so it must reach a little past anything that happens just there.
Beats lengthToHold(const MidiSequence& sequence, Beats offset) {
    constexpr Beats sliver{1.0 / 1024};
    const Beats end = sequence.end();
    const auto reachesEnd = [end](const auto& items, auto time) {
        return !items.empty() && items.back().*time == end;
    };
    const bool endsOnInstant = reachesEnd(sequence.notes, &Note::start) ||
                               reachesEnd(sequence.events, &SequenceEvent::beat) ||
                               reachesEnd(sequence.lyrics, &Lyric::beat);
    return std::clamp((endsOnInstant ? end + sliver : end) - offset, Beats{0}, Beats{farthestTime});
}

/// Gives a clip the notes of its text, and whatever else the file leaves to that. A text with an error is
/// kept, to be put right.
void playTypedText(MidiClip& clip, bool hasLength, const JsonValue& typed, ReadingContext& context) {
    try {
        const NotationFile melody{.score = notation::readScore(**clip.notation)};
        for (const std::string& warning : melody.warnings())
            context.warn(typed, warning);
        const MidiClip played = clipOf(melody.score);
        MidiSequence sequence = *clip.sequence;
        sequence.notes = played.sequence->notes;
        if (sequence.lyrics.empty())
            sequence.lyrics = played.sequence->lyrics;
        if (sequence.metaEvents.empty())
            sequence.metaEvents = played.sequence->metaEvents;
        clip.sequence = std::move(sequence);
        if (!hasLength)
            clip.length = std::max(clip.length, played.length - clip.offset);
    } catch (const Error& error) {
        context.warn(typed, error.what());
    }
}

} // namespace

Clip readMidiClip(const JsonValue& value, ReadingContext& context) {
    JsonObject object(value);
    for (const std::string_view key : {"file", "metatrack"})
        if (const JsonValue source = object.peek(key); source.isGiven())
            source.fail(fmt::format(R"(a clip of a {} belongs on a track whose type is "audio")", key));

    const Beats offset = readPosition(object.take("offset"));
    const std::optional<Beats> length = readOptionalLength<Beats>(object.take("length"));
    MidiSequence sequence{.notes = object.take("notes").readEach(readNote),
                          .events = object.take("events").readEach(readEvent),
                          .lyrics = object.take("lyrics").readEach(readLyric),
                          .metaEvents = object.take("metaEvents").readEach(readMetaEvent)};
    sequence.sort();
    if (!pairNoteEvents(sequence, length ? offset + *length : sequence.end()))
        context.warn(object.peek("events"), "a note-on with no note-off lasts to the end of the clip, and a "
                                            R"(note-off with no note-on is left out (see "notes"))");
    MidiClip clip{length ? *length : lengthToHold(sequence, offset), offset, std::move(sequence)};
    if (const JsonValue typed = object.take("notation"); typed.isGiven()) {
        clip.notation = typed.text();
        if (!object.peek("notes").isGiven() && clip.sequence->notes.empty() && !(*clip.notation)->empty())
            playTypedText(clip, length.has_value(), typed, context);
    }
    return readClipAround(std::move(clip), object);
}

} // namespace stretto::projectfile
