// The expected notes and positions in Cases/ are model-labelled.

#include "Reading.h"

using namespace stretto;
using namespace stretto::notation;

TEST_CASE("Every valid case gives its notes") {
    for (const auto& [name, text, expected] : casesWith(".expected")) {
        INFO(name);
        std::string notes;
        for (const PlayedNote& note : playOut(readScore(text)).notes)
            notes += fmt::format("{} {} {} {}\n", note.start.text(), note.length.text(), note.pitch,
                                 note.syllable.empty() ? "-" : note.syllable);
        CHECK(notes == expected);
    }
}

TEST_CASE("Every faulty case gives the position of its error") {
    for (const auto& [name, text, expected] : casesWith(".error")) {
        INFO(name);
        CHECK(errorOf(text) + "\n" == expected);
    }
}

TEST_CASE("An error reads as its line and column and then its cause") {
    CHECK_THROWS_WITH(readScore("Slip\n\nS R X G"), R"(3:5: "X" is not a note, a rest or a barline)");
    CHECK_THROWS_WITH(readScore("| 1 \x1B |"), Catch::StartsWith("1:5: the character U+001B"));
    CHECK_THROWS_WITH(readScore("| 1 स |"), Catch::Contains(R"("स" is not a note in number notation)"));
    CHECK(NotationError({12, 3}, "why").problem() == Problem{{12, 3}, "why"});
}

TEST_CASE("The earliest stage has the first word on errors") {
    const std::string tooHigh = "  '\n  '\n| 1 |\n\n";
    const std::string group = "| 1 | 2 |\n  _____\n\n";
    CHECK(errorOf(tooHigh) == "3:3");
    CHECK(errorOf(tooHigh + group) == "6:3");
    CHECK(errorOf(tooHigh + group + "| X |\n") == "8:3");
    CHECK(errorOf(tooHigh + group + "| X |\n Key: D\n###") == "9:2");
    CHECK(errorOf("Key: H\n###") == "1:6");
}

TEST_CASE("A text past the limit is refused by name") {
    CHECK_THROWS_WITH(readScore(std::string((8 << 20) + 1, ' ')), Catch::Contains("8 MB"));
    CHECK_NOTHROW(checkLength(std::string(8 << 20, ' ')));
}
