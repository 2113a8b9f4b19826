#include "Notation/Parsing.h"
#include "Reading.h"

using namespace stretto::notation;

namespace {

Melody parsed(std::string source) {
    const Text text(std::move(source));
    return parseMelody(text, sortLines(text), std::nullopt);
}

} // namespace

TEST_CASE("The syntax tree holds the content lines alone") {
    const Melody melody = parsed(" .\n1) |: (S r#-) :|\n\n0 0");
    REQUIRE(melody.staves.size() == 2);
    CHECK(melody.staves[0].slots == Span{0, 3});
    CHECK(melody.notes[0].pitch == Pitch{0, 0, 0});
    CHECK(melody.notes[1].place == Place{2, 10});
    CHECK(melody.notes[1].lastColumn == 11);
    CHECK(melody.brackets == std::vector<Span>{{0, 2}});
    CHECK(melody.barlines[1].endsRepeat);
    CHECK(melody.slots[3].kind == Slot::Kind::rest);
}

TEST_CASE("All four systems spell the twelve degrees") {
    const std::string line = GENERATE("1 2b 2 3b 3 4 4# 5 6b 6 7b 7", "s r R g G m M p d D n N",
                                      "C Db D Eb E F F# G Ab A Bb B", "स र॒ र ग̱ ग म म' प ध̲ ध न॒ न");
    CHECK(pitchesOf(line) == "60 61 62 63 64 65 66 67 68 69 70 71");
}

TEST_CASE("An accidental affects its own note in any system") {
    CHECK(pitchesOf("S# S rb M## N♭♭ N") == "61 60 60 68 69 71");
    CHECK(pitchesOf("Key: B\nN S") == "82 71");
    CHECK(pitchesOf("म'# मb") == "67 64");
}

TEST_CASE("Devanagari has marks of its own") {
    CHECK(pitchesOf("म॑ म॑' मा’ प॑ स॒ म॒ \u095A \u0929 ग़") == "66 66 66 67 60 65 64 71 64");
    CHECK(timesOf("म' - प' - म'' -") == "0+2 2+1 4+1");
    CHECK(pitchesOf("स र ग॒ म प ध न\n___________\n  _") == "60 61 63 65 67 68 71");
    CHECK(timesOf("र ग\n___") == "0+1 1+1");
}

TEST_CASE("Attached dots change the octave on top of any mark") {
    CHECK(pitchesOf("1̇ 1̣ 1̇̇ 1́ 4#̇") == "72 48 84 60 78");
    CHECK(pitchesOf("सां नि") == "72 71");
    CHECK(pitchesOf(" .\n1̇") == "84");
}

TEST_CASE("The first pitch that only one system has decides the system") {
    CHECK(parsed("1) G D\n\nA").system == System::western);
    CHECK(parsed("G 0 - d").system == System::sargam);
    CHECK(pitchesOf("System: SARGAM\nG D") == "64 69");
    CHECK(errorOf("G 1") == "1:1");
    CHECK(errorOf("System: western\nC S") == "2:3");
}

TEST_CASE("A faulty content line is an error where the rules put it") {
    const auto [line, column] = GENERATE(table<std::string, int>({
        {"| 1 8 |", 5},  {"| c |", 3},       {"| 1 . |", 5},     {"| 1 :|]", 7},     {"| 1 # |", 5},
        {"| 1-b |", 5},  {"| 0# |", 4},      {"| 1### |", 6},    {"| 2bbb |", 6},    {"| 1#b |", 5},
        {"| 1 (2 |", 5}, {"| 1 <2", 5},      {"| (1 <2", 3},     {"| <1 | 2> |", 3}, {"| 1 2) |", 6},
        {"| 1 2> |", 6}, {"| (1 (2)) |", 6}, {"| <1 <2>> |", 6}, {"| (1 X", 6},      {"|\t歌 1", 9},
    }));
    CHECK(errorOf(line) == fmt::format("1:{}", column));
}

TEST_CASE("A slur closes on its own line") {
    CHECK(errorOf("| (1 2 |\n| 3) |") == "1:3");
    CHECK(errorOf("| (1 <2 | 3) 4>") == "1:6");
    CHECK(errorOf("| (1 <2) 3> |") == "none");
}

TEST_CASE("Spaces and barlines and angle brackets end a beat and nothing else does") {
    CHECK(timesOf("1    2|3") == "0+1 1+1 2+1");
    CHECK(timesOf("1'2(3)4") == "0+1/4 1/4+1/4 1/2+1/4 3/4+1/4");
    CHECK(timesOf("<1 2><3>4") == "0+1/2 1/2+1/2 1+1 2+1");
    CHECK(timesOf("1 ' ( <> 2 )") == "0+1 1+1");
}
