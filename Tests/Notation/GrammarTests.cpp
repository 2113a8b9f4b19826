#include "Notation/Grammar.h"
#include "Notation/Highlighting.h"
#include "Reading.h"

using namespace stretto::notation;

namespace {

std::string piecesOf(std::string_view plain, std::vector<Token> (*tokenise)(std::string_view)) {
    std::vector<Token> tokens = tokenise(plain);
    std::erase_if(tokens, [](Token token) { return token.sign == Sign::space; });
    return listed(tokens, [&](Token token) { return std::string(plain.substr(token.begin, token.length)); });
}

} // namespace

TEST_CASE("Tokens keep their positions") {
    CHECK(contentTokens("|: F##-  0?") == std::vector<Token>{{Sign::barline, 0, 2},
                                                             {Sign::space, 2, 1},
                                                             {Sign::pitch, 3, 3},
                                                             {Sign::dash, 6, 1},
                                                             {Sign::space, 7, 2},
                                                             {Sign::rest, 9, 1},
                                                             {Sign::stray, 10, 1}});
}

TEST_CASE("A barline takes the longest match") {
    const std::string_view each = "| || [| |] |. |: ||: :| :|| :|: :||: |:|";
    CHECK(piecesOf(each, contentTokens) == each);
    CHECK(piecesOf("||| :|] ||:| |:||", contentTokens) == "|| | :| ] ||: | |:| |");
}

TEST_CASE("An upper line splits into marks and words") {
    CHECK(piecesOf("1.__2_ 3._ 12 .:", markTokens) == "1.__ 2_ 3 . _ 1 2 . :");
    CHECK(piecesOf("rit.2+~Am7_x[a b]y<R G>z", markTokens) == "rit.2+ ~ Am7 _ x [a b] y <R G> z");
    CHECK(markTokens("[open to the end").size() == 1);
}

TEST_CASE("A label is digits and a bracket or a dot before a space or a barline") {
    CHECK(labelLength("  12) S") == 5);
    CHECK(labelLength("3.| S") == 2);
    for (const char* line : {"1)", "1)2", "1 ) 2", ") 1", "(1) 2"})
        CHECK(labelLength(line) == 0);
}

TEST_CASE("A directive has a name of three characters or more and then a colon") {
    CHECK(directiveColon("Key: D") == 3);
    CHECK(directiveColon(" Time Signature :3/4") == 16);
    CHECK(directiveColon("a_1:") == 3);
    for (const char* line : {"Ab: c", "Ab : c", "1st: c", "Key  : D", "Two  words: c", "SRG:| S", "A-B: c"})
        CHECK_FALSE(directiveColon(line));
}

TEST_CASE("Each character has a role for highlighting") {
    using enum Role;
    const auto roles = [](const char* line, LineKind kind) { return rolesOf(Text(line).line(0), kind); };
    CHECK(roles("1)|(S#-", LineKind::content) ==
          std::vector{commentary, commentary, barline, mark, pitch, pitch, rhythm});
    CHECK(roles(".[C]", LineKind::upper) == std::vector{mark, caption, caption, caption});
    CHECK(roles("Key:D", LineKind::directive) == std::vector{name, name, name, name, value});
}
