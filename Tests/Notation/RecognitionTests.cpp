#include "Formats/NotationFile.h"

#include <catch2/catch.hpp>

namespace stretto::notation {
namespace {

std::string widenedAscii(std::string_view ascii, bool isLittleEndian) {
    std::string wide;
    for (const char character : ascii)
        wide += isLittleEndian ? std::string{character, '\0'} : std::string{'\0', character};
    return wide;
}

} // namespace

TEST_CASE("A melody whose title looks like another format is a melody in every encoding") {
    const std::string title = GENERATE("{Intro}", "ID3 song", "OggS", "fLaC", "RIFF in WAVE", "%PDF-1");
    const std::string notes = GENERATE("1 2 3", "| 1 x 3", "(1 2");
    const std::string text = title + "\r\n\r\n" + notes;
    CAPTURE(text);
    for (const std::string& file :
         {text, widenedAscii(text, true), widenedAscii(text, false), "\xFF\xFE" + widenedAscii(text, true)})
        CHECK(isCertainlyNotation(asBytes(file)));
}

TEST_CASE("Text of another format is no melody for having a line that reads as notes") {
    const std::string text = GENERATE("{\n\"steps\": [\n1\n]}", "{name: 'a|b'}", "<html>\nif (a || b)\n",
                                      "%PDF-1.3\n1 0 obj\nendobj\nxref\n0 2\ntrailer\n");
    CAPTURE(text);
    for (const std::string& file : {text, widenedAscii(text, true), widenedAscii(text, false)})
        CHECK_FALSE(isCertainlyNotation(asBytes(file)));
}

TEST_CASE("A sound whose samples spell a line of notes is no melody") {
    using namespace std::string_view_literals;
    const std::string file =
        std::string("RIFF\x30\0\0\0WAVEfmt \x10\0\0\0"sv) + widenedAscii("\n1 2\n", true);
    CHECK_FALSE(isCertainlyNotation(asBytes(file)));
    CHECK_FALSE(mayBeNotation(asBytes(file)));
}

TEST_CASE("A stray control character in a short melody is reported at its column") {
    const std::string text = "| 1 \x01 2";
    CHECK(mayBeNotation(asBytes(text)));
    CHECK_THROWS_WITH(readNotation(asBytes(text)), Catch::StartsWith("1:5: the character U+0001"));
    CHECK_FALSE(mayBeNotation(asBytes(std::string("\x01\x02|\x03"))));
}

} // namespace stretto::notation
