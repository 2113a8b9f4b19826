#include "Core/MidiNames.h"
#include "Model/Sequences/EventFilter.h"
#include "Support/Sequences.h"

#include <catch2/catch.hpp>

namespace stretto {
namespace {

using namespace test;
using ListedLines = std::vector<std::string>;

MidiSequence oneOfEach() {
    return {{noteAt(0, 1, 61), noteAt(2, 1, 42, 9, 80)},
            {eventAt(0, "F0 41 10 42 12 40 00 7F 00 41 F7"), eventAt(0, "B0 07 64"), eventAt(0, "C0 28"),
             eventAt(1, "E0 00 00")},
            {{Beats{2}, "la\n"}},
            {{Beats{0}, 0x59, "\xFD\x01"}}};
}

ListedLines listed(const EventFilter& filter) {
    const MidiSequence sequence = oneOfEach();
    const ChannelSet drums = DrumChannels().channels();
    ListedLines lines;
    for (const ItemRef item : listItems(sequence, filter, drums)) {
        const EventText text = eventText(sequence, item, drums);
        lines.push_back(
            fmt::format("{}|{}|{}|{}|{}", text.type, text.channel, text.data, text.meaning, text.value));
    }
    return lines;
}

MidiSequence afterTyping(ItemRef::List list, std::uint32_t index, EventField field, std::string_view text) {
    const MeterMap meter;
    return withFieldTyped(oneOfEach(), {list, index}, field, text, {meter, {}, 480}).sequence;
}

} // namespace

TEST_CASE("Events are listed in order of time and decoded") {
    CHECK(listed({}) == ListedLines{"Key||FD 01|C minor|",
                                    "Sysex||F0 41 10 42 12 40 00 7F 00 41 F7|GS Reset|",
                                    "Controller|1|7|Volume|100", "Program|1|41|Violin|", "Note|1|C#4||100",
                                    "Pitch Bend|1|||-8192", "Lyric||la↵||", "Note|10|F#2|Closed Hi-Hat|80"});
}

TEST_CASE("Events are filtered by type and channel and text") {
    CHECK(listed({.classes = 1U << static_cast<int>(EventClass::program)}) ==
          ListedLines{"Program|1|41|Violin|"});
    CHECK(listed({.channel = 9}) == ListedLines{"Note|10|F#2|Closed Hi-Hat|80"});
    CHECK(listed({.text = "VOLU"}) == ListedLines{"Controller|1|7|Volume|100"});
    CHECK(listed({.channel = 0, .text = "hat"}).empty());
}

TEST_CASE("Every key is read back from its name and the drums have theirs") {
    for (int key = 0; key < midiKeys; ++key)
        REQUIRE(midiKeyNamed(midiKeyName(key)) == key);
    CHECK(midiKeyNamed("bb3") == 58);
    CHECK_FALSE(midiKeyNamed("H3"));
    CHECK(drumName(35) == "Acoustic Bass Drum");
    CHECK(drumName(56) == "Cowbell");
    CHECK(drumName(81) == "Open Triangle");
    CHECK(drumName(87) == "Open Surdo");
}

TEST_CASE("Ticks are counted where an event is heard") {
    const MeterMap meter({{Beats{0}, 6, 8}});
    const TickClock clock{meter, {Beats{3}, 2}, 480};
    CHECK(clock.position(Beats{1.5}) == "2.2.120");
    CHECK(clock.position(Beats{6 - 1e-9}) == "3.1.000");
    CHECK(clock.beatAt("2.2.120") == Beats{1.5});
    CHECK(clock.beatAt("3") == Beats{6});
    CHECK(clock.length(Beats{1}) == "240");
    for (const std::string_view wrong : {"", "2.0", "2.1.", "1.1.1.1", "two"})
        CHECK_FALSE(clock.beatAt(wrong));
}

TEST_CASE("Typed values are taken by number or by name") {
    using enum ItemRef::List;
    CHECK(afterTyping(notes, 0, EventField::data, " Eb5 ").notes[0] == noteAt(0, 1, 75));
    CHECK(afterTyping(notes, 1, EventField::data, "cowbell").notes[1].pitch == 56);
    CHECK(afterTyping(notes, 0, EventField::length, "120").notes[0].length == Beats{0.25});
    CHECK(afterTyping(notes, 0, EventField::position, "2.1.240").notes[1] == noteAt(4.5, 1, 61));
    CHECK(afterTyping(events, 1, EventField::data, "Pan").events[1] == eventAt(0, "B0 0A 64"));
    CHECK(afterTyping(events, 1, EventField::channel, "16").events[1] == eventAt(0, "BF 07 64"));
    CHECK(afterTyping(events, 2, EventField::data, "flute").events[2] == eventAt(0, "C0 49"));
    CHECK(afterTyping(events, 3, EventField::value, "+0").events[3] == eventAt(1, "E0 00 40"));
    CHECK(afterTyping(events, 0, EventField::data, "f07e7f0901f7").events[0] ==
          eventAt(0, "F0 7E 7F 09 01 F7"));
    CHECK(afterTyping(lyrics, 0, EventField::data, "lo ↵").lyrics[0].text == "lo \n");
}

TEST_CASE("A typed value that will not do is refused with the reason") {
    using enum ItemRef::List;
    CHECK_THROWS_WITH(afterTyping(notes, 0, EventField::value, "0"),
                      R"("0" is not a velocity from 1 to 127)");
    CHECK_THROWS_WITH(afterTyping(notes, 0, EventField::data, "A9"), Catch::Contains("is not a key"));
    CHECK_THROWS_WITH(afterTyping(events, 0, EventField::data, "F0 41"), "the sysex does not end with F7");
    CHECK_THROWS_WITH(afterTyping(events, 0, EventField::data, "90 3C 40"), Catch::Contains("F0 to FF"));
}

} // namespace stretto
