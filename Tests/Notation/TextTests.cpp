#include "Reading.h"

using namespace stretto;
using namespace stretto::notation;
using namespace std::string_literals;

namespace {

std::string inUtf16(std::u16string_view text, bool isLittleEndian) {
    std::string bytes;
    for (const char16_t unit : text)
        for (const int shift : isLittleEndian ? std::array{0, 8} : std::array{8, 0})
            bytes += static_cast<char>(unit >> shift);
    return bytes;
}

std::string decoded(const std::string& bytes) {
    return decode(asBytes(bytes));
}

std::string columnsIn(std::string line) {
    return listed(Text(std::move(line)).line(0).cells, [](Cell cell) { return std::to_string(cell.column); });
}

std::string plainOf(std::string line) {
    return std::string(Text(std::move(line)).line(0).plain);
}

} // namespace

TEST_CASE("The same melody gives the same notes however an editor saved it") {
    const std::u16string windows = u"Caf\u00E9\r\n\r\n    .\r\n| 1--2 3 ' - |\r\n  d\u00E9-j\u00E0 vu\r\n";
    const std::string file = GENERATE_COPY(values<std::string>({
        "Café\n\n    .\n| 1--2 3 ' - |\n  dé-jà vu",
        "\uFEFFCafé\r\n\r\n    .\r\n| 1--2 3 ' - |\r\n  dé-jà vu\r\n",
        "Caf\xE9\r\n\r\n    .\r\n| 1--2 3 ' - |\r\n  d\xE9-j\xE0 vu\r\n",
        "Café\r\r    .\r| 1--2 3 ' - |\r  dé-jà vu\r",
        // Word's own punctuation, and its manual line breaks.
        "Caf\xE9\r\n\r\n\xA0\xA0\xA0\xA0\x95\v| 1\2272 3 \x92 \x96 |\v  d\xE9\x96j\xE0 vu",
        "Café\u2029\u2029    ·\u2028| 1—2 3 ’ – |\u2028  dé‑jà vu\f",
        inUtf16(u"\uFEFF" + windows, true),
        inUtf16(u"\uFEFF" + windows, false),
        inUtf16(windows, true),
        inUtf16(windows, false),
    }));
    const std::string text = decoded(file);
    CHECK(readScore(text).heading.title == "Café");
    CHECK(timesOf(text) == "0+3/4 3/4+1/4 1+1");
    CHECK(pitchesOf(text) == "60 74 64");
    CHECK(wordsOf(text) == "dé- jà vu");
}

TEST_CASE("Zero bytes mean UTF-16 in the order that most of them suggest") {
    CHECK(decoded(inUtf16(u"सारे ग", true)) == "सारे ग");
    CHECK(decoded(inUtf16(u"सारे ग", false)) == "सारे ग");
    CHECK(decoded("\0A\x30\0"s) == "A\u3000");
}

TEST_CASE("Broken UTF-16 units become the replacement character") {
    const std::u16string broken{0xFEFF, 'a', 0xD800, 'b', 0xDC00, 0xD834, 0xDD1E, 0xD800};
    CHECK(decoded(inUtf16(broken, true)) == "a\uFFFDb\uFFFD𝄞\uFFFD");
    CHECK(decoded("\xFF\xFE"
                  "a\0b"s) == "a\uFFFD");
}

TEST_CASE("One byte that is not UTF-8 makes the whole file Windows-1252") {
    CHECK(decoded("é é é é \xE9") == "Ã© Ã© Ã© Ã© é");
    CHECK(decoded("\xCF\xF0\xE8\xE2\xE5\xF2") == "Ïðèâåò");
}

TEST_CASE("Each kind of line ending ends one line") {
    const Text text("a\r\nb\nc\rd\ve\ff\u2028g\u2029h\n\ri");
    REQUIRE(text.lineCount() == 10);
    CHECK(text.line(7).plain == "h");
    CHECK(text.line(9).place() == Place{10, 1});
}

TEST_CASE("Columns count what is displayed") {
    CHECK(columnsIn("a\tb") == "1 2 2 9");
    CHECK(columnsIn("1234567\tb\tc") == "1 2 3 4 5 6 7 8 9 10 10 17");
    CHECK(columnsIn("a\u00AD\u200B\u2060\uFEFFb") == "1 2");
    CHECK(columnsIn("रे e\u0301\u200D\uFE0Fx") == "1 2 3 4");
    CHECK(columnsIn("\u0301a") == "1");
    CHECK(columnsIn("歌Ａ\u3000x𝄞y") == "1 3 5 7 8 9");
    CHECK(columnsIn("…a") == "1 2 3 2");
    CHECK(columnsIn("—a") == "1 1 2");
}

TEST_CASE("Look-alikes are read as plain characters and keep their spelling") {
    const std::string typed = "\u00A0\u2000\u200A\u202F\u3000•·∙●…‐‑‒–−ऽ—‘’′ʼ♯♭";
    CHECK(plainOf(typed) == "     .......--------''''#b");
    CHECK(Text(typed).line(0).spelling() == typed);
    CHECK(Text("a\u00ADb\te\u0301").line(0).spelling() == "ab e\u0301");
}

TEST_CASE("A danda is a barline only among music words") {
    CHECK(plainOf("S R। G ॥") == "S R| G ||");
    CHECK(plainOf("8. S ।") == "8. S |");
    CHECK(wordsOf("सा रे । ग ॥\nराम का नाम।") == "राम का नाम।");
    CHECK(errorOf("| S । X") == "1:5");
}
