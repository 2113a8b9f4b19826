#include "Core/MidiSequence.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

std::optional<FramingError> framingOf(std::string_view hex) {
    return checkFraming(fromHex(hex).value());
}

/// From the MIDI 1.0 table of status bytes.
Bytes drawWholeMessage() {
    const auto [firstStatus, statuses, dataBytes] = *rc::gen::element<std::array<int, 3>>(
        std::array{0x80, 0x40, 2}, std::array{0xC0, 0x20, 1}, std::array{0xE0, 0x10, 2},
        std::array{0xF1, 1, 1}, std::array{0xF2, 1, 2}, std::array{0xF3, 1, 1}, std::array{0xF6, 1, 0},
        std::array{0xF8, 1, 0}, std::array{0xFA, 3, 0}, std::array{0xFE, 2, 0},
        std::array{0xF0, 1, *rc::gen::inRange(0, 99)});
    Bytes bytes{static_cast<std::uint8_t>(firstStatus + *rc::gen::inRange(0, statuses))};
    for (int index = 0; index < dataBytes; ++index)
        bytes.push_back(*rc::gen::inRange<std::uint8_t>(0, 128));
    if (bytes.front() == sysexStart)
        bytes.push_back(sysexEnd);
    return bytes;
}

} // namespace

TEST_CASE("Hex is written in spaced capitals and read in any style") {
    CHECK(toHex(Bytes{0xB0, 7, 100}) == "B0 07 64");
    CHECK(fromHex(" b007\t6F\n") == Bytes{0xB0, 7, 0x6F});
    CHECK(fromHex("") == Bytes{});
    for (const std::string_view wrong : {"B", "B 0", "B0 7", "G0", "0x10", "-1", "+1", "B0,07"})
        CHECK_FALSE(fromHex(wrong));
}

TEST_CASE("Any bytes come back from hex") {
    checkProperty([](const Bytes& bytes) { RC_ASSERT(fromHex(toHex(bytes)).value() == bytes); });
}

TEST_CASE("Bytes that are not one whole message are told why") {
    CHECK(framingOf("") == FramingError::empty);
    CHECK(framingOf("90 3C") == FramingError::wrongLength);
    CHECK(framingOf("C0 01 02") == FramingError::wrongLength);
    CHECK(framingOf("F0 01 F7 F8") == FramingError::wrongLength);
    CHECK(framingOf("90 3C 80") == FramingError::badDataByte);
    CHECK(framingOf("F0 90 F7") == FramingError::badDataByte);
    CHECK(framingOf("F0") == FramingError::unterminatedSysex);
    for (const std::string_view status : {"3C", "F4", "F5", "F7", "F9", "FD"})
        CHECK(framingOf(status) == FramingError::unsupportedStatus);
}

TEST_CASE("Any whole message keeps its bytes and no part of one is whole") {
    checkProperty([] {
        const Bytes bytes = drawWholeMessage();
        RC_ASSERT(!checkFraming(bytes));
        RC_ASSERT(checkFraming(ByteView(bytes).first(bytes.size() - 1)).has_value());

        Bytes borrowed = bytes;
        const MidiMessage message{MidiView(borrowed)};
        std::ranges::fill(borrowed, 0);
        RC_ASSERT(std::ranges::equal(message->bytes(), bytes));
    });
}

TEST_CASE("Channel messages are built as MIDI lays them out") {
    CHECK(toHex(MidiView::noteOn(drumChannel, 36, 127).bytes()) == "99 24 7F");
    CHECK(toHex(MidiView::noteOff(0, 60).bytes()) == "80 3C 40");
    CHECK(toHex(MidiView::controller(15, cc::sustain, 1).bytes()) == "BF 40 01");
    CHECK(toHex(MidiView(MidiKind::program, 2, 5).bytes()) == "C2 05");
    CHECK(toHex(MidiView::pitchBend(0, 1).bytes()) == "E0 01 40");
    for (const int bend : {-8192, -1, 0, 8191})
        CHECK(MidiView::pitchBend(0, bend).bend() == bend);
}

TEST_CASE("A note-on with no velocity is a note-off") {
    CHECK(MidiView::noteOn(0, 60, 0).isNoteOff());
    CHECK_FALSE(MidiView::noteOn(0, 60, 0).isNoteOn());
    CHECK_FALSE(MidiView::noteOn(0, 60, 1).isNoteOff());
}

TEST_CASE("A sequence sorts by time alone and ends with its longest note") {
    MidiSequence sequence{
        .notes = {{Beats{2}, Beats{1}, 64}, {Beats{0}, Beats{5}, 67}, {Beats{2}, Beats{1}, 60}},
        .lyrics = {{Beats{3}, "b"}, {Beats{1}, "a"}}};
    sequence.sort();
    CHECK(sequence.notes[0].pitch == 67);
    CHECK(sequence.notes[1].pitch == 64);
    CHECK(sequence.lyrics[0].text == "a");
    CHECK(sequence.end().value == 5);
    sequence.metaEvents.push_back({Beats{7}});
    CHECK(sequence.end().value == 7);
}

} // namespace stretto::test
