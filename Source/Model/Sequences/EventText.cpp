#include "Model/Sequences/EventText.h"

#include "Core/MidiNames.h"

namespace stretto {
namespace {

std::string onOneLine(std::string_view text) {
    std::string line;
    for (const char character : text)
        line += character == '\n' ? lineBreakMark : std::string_view(&character, 1);
    return line;
}

std::string sysexMeaning(const MidiView& message) {
    static constexpr std::array resets{"GM Reset", "GM2 Reset", "GS Reset", "XG Reset"};
    if (const auto mode = resetMode(message))
        return resets[static_cast<std::size_t>(*mode)];
    if (const auto assignment = drumAssignment(message))
        return fmt::format("Drums {} on channel {}", assignment->isDrums ? "on" : "off",
                           assignment->channel + 1);
    return isTuning(message) ? "Tuning" : "";
}

EventText keyText(std::string_view type, int channel, int key, int value, ChannelSet drums) {
    return {type, std::to_string(channel + 1), midiKeyName(key),
            std::string(drums[channel] ? drumName(key) : ""), std::to_string(value)};
}

EventText systemText(const MidiView& message) {
    static constexpr std::array types{"Sysex",  "Time Code", "Song Position",  "Song Select",
                                      "System", "System",    "Tune Request",   "System",
                                      "Clock",  "System",    "Start",          "Continue",
                                      "Stop",   "System",    "Active Sensing", "System Reset"};
    const std::uint8_t status = message.bytes().front();
    // A song position counts sixteenths.
    const bool hasNumber = status == 0xF2 || status == 0xF3;
    return {.type = types[status & 0x0F],
            .data = toHex(message.bytes()),
            .meaning =
                hasNumber ? std::to_string(message.data2() << 7 | message.data1()) : sysexMeaning(message)};
}

std::string keySignatureMeaning(ByteView data) {
    // Round the circle of fifths from seven flats. A minor key lies three steps on from its relative major.
    static constexpr std::array tonics{"Cb", "Gb", "Db", "Ab", "Eb", "Bb", "F",  "C",  "G",
                                       "D",  "A",  "E",  "B",  "F#", "C#", "G#", "D#", "A#"};
    if (data.size() != 2 || std::abs(static_cast<std::int8_t>(data[0])) > 7 || data[1] > 1)
        return {};
    return fmt::format("{} {}", tonics[static_cast<std::int8_t>(data[0]) + 7 + 3 * data[1]],
                       data[1] == 1 ? "minor" : "major");
}

EventText metaText(const MetaEvent& event) {
    static constexpr std::array texts{"Text",   "Copyright", "Track Name",   "Instrument", "Lyric",
                                      "Marker", "Cue",       "Program Name", "Device Name"};
    if (event.isText())
        return {.type = event.type <= texts.size() ? texts[event.type - 1] : "Text",
                .data = onOneLine(event.data)};

    const ByteView data = asBytes(event.data);
    const auto named = [&](std::string_view type, std::string meaning) {
        return EventText{.type = type, .data = toHex(data), .meaning = std::move(meaning)};
    };
    switch (event.type) {
    case meta::sequenceNumber:
        return named("Meta", "Sequence number");
    case meta::channelPrefix:
        return named("Meta", data.empty() ? "" : fmt::format("Channel prefix {}", data[0] + 1));
    case meta::smpteOffset:
        return named("Meta", "SMPTE offset");
    case meta::key:
        return named("Key", keySignatureMeaning(data));
    case meta::sequencerSpecific:
        return named("Meta", "Sequencer data");
    default:
        return named("Meta", fmt::format("Type {:02X}", event.type));
    }
}

} // namespace

EventText messageText(const MidiView& message, ChannelSet drums) {
    const std::string channel = std::to_string(message.channel() + 1);
    switch (message.kind()) {
    case MidiKind::noteOn:
    case MidiKind::noteOff:
        return keyText(message.isNoteOn() ? "Note On" : "Note Off", message.channel(), message.data1(),
                       message.data2(), drums);
    case MidiKind::keyPressure:
        return keyText("Key Pressure", message.channel(), message.data1(), message.data2(), drums);
    case MidiKind::controller:
        return {"Controller", channel, std::to_string(message.data1()),
                std::string(controllerName(message.data1())), std::to_string(message.data2())};
    case MidiKind::program:
        return {"Program", channel, std::to_string(message.data1() + 1),
                programName(message.data1(), drums[message.channel()])};
    case MidiKind::channelPressure:
        return {.type = "Pressure", .channel = channel, .value = std::to_string(message.data1())};
    case MidiKind::pitchBend:
        return {.type = "Pitch Bend", .channel = channel, .value = std::to_string(message.bend())};
    default:
        return systemText(message);
    }
}

Beats beatOfItem(const MidiSequence& sequence, ItemRef item) {
    switch (item.list) {
    case ItemRef::List::metaEvents:
        return sequence.metaEvents[item.index].beat;
    case ItemRef::List::lyrics:
        return sequence.lyrics[item.index].beat;
    case ItemRef::List::events:
        return sequence.events[item.index].beat;
    case ItemRef::List::notes:
        break;
    }
    return sequence.notes[item.index].start;
}

ItemIndices SequenceSelection::* selectionListOf(ItemRef::List list) {
    static constexpr std::array members{&SequenceSelection::metaEvents, &SequenceSelection::lyrics,
                                        &SequenceSelection::events, &SequenceSelection::notes};
    return members[static_cast<std::size_t>(list)];
}

EventText eventText(const MidiSequence& sequence, ItemRef item, ChannelSet drums) {
    switch (item.list) {
    case ItemRef::List::metaEvents:
        return metaText(sequence.metaEvents[item.index]);
    case ItemRef::List::lyrics:
        return {.type = "Lyric", .data = onOneLine(sequence.lyrics[item.index].text)};
    case ItemRef::List::events:
        return messageText(sequence.events[item.index].message.view(), drums);
    case ItemRef::List::notes:
        break;
    }
    const Note& note = sequence.notes[item.index];
    return keyText("Note", note.channel, note.pitch, note.velocity, drums);
}

} // namespace stretto
