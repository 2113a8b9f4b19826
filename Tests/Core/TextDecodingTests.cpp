#include "Core/TextDecoding.h"
#include "Support/Property.h"

#include <array>

namespace stretto::test {

using namespace std::string_view_literals;

TEST_CASE("Only well-formed UTF-8 is valid") {
    for (const std::string_view good : {""sv, "a\0b"sv, "é♭𝄞"sv, "\xF4\x8F\xBF\xBF"sv})
        CHECK(isValidUtf8(good));
    for (const char* bad :
         {"\x80", "\xC3", "\xC3 ", "\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"})
        CHECK_FALSE(isValidUtf8(bad));
}

TEST_CASE("A word or two is enough to tell a legacy encoding") {
    const auto [hex, expected] = GENERATE(table<std::string, std::string>({
        {"4A93E4", "J謎"},                                                 // cp932
        {"90ED93AC8F4997B934", "戦闘終了4"},                               // cp932
        {"83738341836D", "ピアノ"},                                        // cp932
        {"8EE590F997A5", "主旋律"},                                        // cp932
        {"C4DED7D1", "ﾄﾞﾗﾑ"},                                              // cp932
        {"CBDFB1C9", "ﾋﾟｱﾉ"},                                              // cp932
        {"8378815B83587E", "ベース~"},                                     // cp932
        {"B8D6C7D9", "钢琴"},                                              // gbk
        {"D0A1CCE1C7D9", "小提琴"},                                        // gbk
        {"D6F7D0FDC2C9", "主旋律"},                                        // gbk
        {"D4C2C1C1B4FAB1EDCED2B5C4D0C4", "月亮代表我的心"},                // gbk
        {"BFFBB55E", "鋼琴"},                                              // big5
        {"A4EBAB47A54EAAEDA7DAAABAA4DF", "月亮代表我的心"},                // big5
        {"C7C7BEC6B3EB", "피아노"},                                        // euc-kr
        {"B5E5B7B3", "드럼"},                                              // euc-kr
        {"BBE7B6FBC7D8BFE4", "사랑해요"},                                  // euc-kr
        {"64E9627574", "début"},                                           // cp1252
        {"A92031393938204DFC6C6C6572", "© 1998 Müller"},                   // cp1252
        {"446F6E92742073746F70", "Don’t stop"},                            // cp1252
        {"43616EE7E36F", "Canção"},                                        // cp1252
        {"4772F6DF65", "Größe"},                                           // cp1252
        {"93466CFB746594", "“Flûte”"},                                     // cp1252
        {"BF5175E93F", "¿Qué?"},                                           // cp1252
        {"CFEEE4ECEEF1EAEEE2EDFBE520E2E5F7E5F0E0", "Подмосковные вечера"}, // cp1251
        {"D4EEF0F2E5EFE8E0EDEE", "Фортепиано"},                            // cp1251
    }));
    const std::string text(asText(fromHex(hex).value()));
    CHECK(toUtf8(text, guessEncoding(text)) == expected);
}

TEST_CASE("UTF-8 that was cut in the middle of a character is still UTF-8") {
    CHECK(guessEncoding("ピアノ\xE3") == "UTF-8");
}

TEST_CASE("Bytes that mean nothing in an encoding are read as Windows-1252") {
    CHECK(toUtf8("♭ \x80\xE9", "UTF-8") == "♭ €é");
    CHECK(toUtf8("\x93\xE4 \x93", "CP932") == "謎 “");
    CHECK(toUtf8("caf\xE9", "no such encoding") == "café");
}

TEST_CASE("A long text is converted whole") {
    std::string shiftJis = "a";
    std::string expected = "a";
    for (int count = 0; count < 3000; ++count) {
        shiftJis += "\x93\xE4";
        expected += "謎";
    }
    CHECK(toUtf8(shiftJis, "CP932") == expected);
}

TEST_CASE("A text file is read however it was saved") {
    const auto* hex = GENERATE("63 61 66 C3A9", "EFBBBF 63 61 66 C3A9", "63 61 66 E9",
                               "FFFE 6300 6100 6600 E900", "FEFF 0063 0061 0066 00E9", "6300 6100 6600 E900",
                               "0063 0061 0066 00E9", "FFFE0000 63000000 61000000 66000000 E9000000",
                               "0000FEFF 00000063 00000061 00000066 000000E9");
    CHECK(decodeTextFile(fromHex(hex).value()) == "café");
}

TEST_CASE("Broken UTF-16 loses only the broken characters") {
    CHECK(decodeTextFile(fromHex("FFFE 34D8 1EDD 00D8 6100 62").value()) == "𝄞\uFFFDa\uFFFD");
}

TEST_CASE("Any bytes decode to valid UTF-8") {
    checkProperty([](const Bytes& bytes) {
        RC_ASSERT(isValidUtf8(decodeTextFile(bytes)));
        for (const char* encoding : {"CP932", "CP949", "GB18030", "BIG5", "WINDOWS-1255"})
            RC_ASSERT(isValidUtf8(toUtf8(asText(bytes), encoding)));
    });
}

TEST_CASE("Text is cut short only between characters") {
    // Of one, two, three and four bytes.
    constexpr std::string_view text = "aé♯𝄞";
    constexpr std::array<std::size_t, 12> lengths{0, 1, 1, 3, 3, 3, 6, 6, 6, 6, 10, 10};
    for (std::size_t mostBytes = 0; mostBytes < lengths.size(); ++mostBytes)
        CHECK(utf8Prefix(text, mostBytes) == text.substr(0, lengths[mostBytes]));
    CHECK(utf8Prefix("\x80\x80\x80", 2).empty());
}

} // namespace stretto::test
