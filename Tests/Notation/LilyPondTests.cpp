#include "Notation/Render/LilyPond.h"
#include "Reading.h"

using namespace stretto::notation;
using Catch::Contains;

namespace {

std::string lilyPondOf(std::string_view text) {
    return toLilyPond(readScore(text));
}

/// The staves, without the settings of measure lengths or the last barline.
std::string musicOf(std::string_view text) {
    std::string music = lilyPondOf(text);
    music.erase(music.rfind(" \\bar"));
    music.erase(0, music.find("\n    ", music.find("\\tempo")) + 5);
    for (std::size_t at = 0; (at = music.find("\\set Timing")) != std::string::npos;)
        music.erase(at, music.find(") ", at) + 2 - at);
    return music;
}

} // namespace

TEST_CASE("A whole melody becomes a whole LilyPond file") {
    CHECK(lilyPondOf(
              "Title: Morning\nKey: D\n\n  _____     .\n| S R G - | S-N D P ' - |\n  sun ri-ses ear-ly") ==
          R"(\version "2.24.0"
\header { title = "Morning" tagline = ##f }
\score { <<
  \new Voice = "m" \with { autoBeaming = ##f melismaBusyProperties = #'() } {
    \clef treble \key d \major \time 4/4 \tempo 4 = 120
    d'4( e'4 fis'2) \bar "|" \tuplet 3/2 { d''4 cis''8 } b'4 a'4 \breathe r4 \bar "|" \break }
  \new Lyrics \lyricsto "m" { "sun" _ _ "ri" -- "ses" "ear" -- "ly" }
>> \layout { } }
)");
}

TEST_CASE("Beats are written in the fewest values") {
    const auto [text, music] = GENERATE(table<std::string, std::string>({
        {"1--2", "c'8.[ d'16]"},
        {"1-2", R"(\tuplet 3/2 { c'4 d'8 })"},
        {"-1 -2", "r8 c'8~ c'8[ d'8]"},
        {"1- '-2", R"(c'4 \breathe r8 d'8)"},
        {"1----2-- -", "c'8~[ c'32 d'16.~] d'4"},
        {"1-2- 3--", "c'8[ d'8] e'4"},
        {"1-----2", R"(\tuplet 7/4 { c'4. d'16 })"},
        {"1------2", "c'8.~[ c'32 d'32]"},
        {"0----1", R"(\tuplet 6/4 { r4 r16 c'16 })"},
        {"1-------2", R"(\tuplet 9/8 { c'4 d'32 })"},
        {"12034", R"(\tuplet 5/4 { c'16[ d'16] r16 e'16[ f'16] })"},
        {"102", R"(\tuplet 3/2 { c'8 r8 d'8 })"},
        {"1'- 0'- 0 '", R"(c'8 \breathe r8 r8 r8 r4)"},
        {"1" + repeated("-", 30) + "2", "c'8.~[ c'32.~ c'128 d'128]"},
    }));
    CHECK(musicOf(text) == music);
}

TEST_CASE("Whole beats join from the left within a measure until one carries text") {
    CHECK(musicOf("| 1 - - - - - - 1 |") == "c'1~ c'2. c'4");
    CHECK(musicOf("| 1 - | - -2 |") == R"(c'2~ \bar "|" c'4~ c'8[ d'8])");
    CHECK(musicOf("| 0 0 - 1 ' - - |") == R"(r2. c'4 \breathe r2)");
    CHECK(musicOf("      +\n| 1 - - - |") == R"(c'2~ c'2^"+")");
    CHECK(musicOf("| 1 - '") == R"(c'2 \breathe)");
}

TEST_CASE("The letter follows the degree and the accidental follows the pitch") {
    CHECK(musicOf("Key: D\n| G g M N#") == "fis'4 f'4 gis'4 cisis''4");
    CHECK(musicOf("Key: Bb\n| 1 4 7b 2bb") == "bes'4 ees''4 aes''4 ceses''4");
    CHECK(musicOf("Key: F#\n| 7## 4##") == "g''4 bisis'4");
    CHECK(musicOf("Key: Gb\n| 4bb 2bb") == "a'4 fis'4");
    CHECK(musicOf("Key: E\n| Cb B# C\n        :") == "ces'4 bis'4 c,4");
}

TEST_CASE("The heading states the clef and the key and the time and the tempo") {
    CHECK_THAT(lilyPondOf("Author: Me\nKey: Eb dorian\nTime: 6/8\nTempo: 92.6\n1\n."),
               Contains(R"(\header { composer = "Me" tagline = ##f })") &&
                   Contains(R"(\clef bass \key ees \dorian \time 6/8 \tempo 4 = 93)"));
    CHECK_THAT(lilyPondOf("Tempo: Andante\n6\n."),
               Contains(R"(\clef treble)") && Contains(R"(\tempo "Andante")"));
}

TEST_CASE("Signs follow the duration in a fixed order and ornaments go around their note") {
    CHECK(musicOf("  ~\n  [C]\n| (1----2--) -") == R"(c'8~\mordent^"C"[( c'32 d'16.~] d'4))");
    CHECK(musicOf("  RG R\n|   S | - |") == R"(\grace { d'16 e'16 } c'4~ \bar "|" \afterGrace c'4 { d'16 })");
}

TEST_CASE("Barlines merge even across lines") {
    CHECK(musicOf("[| 1 || | 2 || [| 3 |. 4 |: 5 || :| 6") ==
          R"(c'4 \bar "||" d'4 \bar ".|" e'4 \bar "|." f'4 \bar ".|:" g'4 \bar ":|." a'4)");
    CHECK(musicOf("|: 1 :|\n|: 2 :|") == "\\bar \".|:\" c'4 \\bar \":..:\" \\break\n    d'4");
}

TEST_CASE("A measure states its length when that changes") {
    CHECK_THAT(
        lilyPondOf("Time: 6/8\n1 - - | 2 | 3 | 4 - -"),
        Contains(R"(    c'2. \bar "|" \set Timing.measureLength = #(ly:make-moment 1/4) d'4 \bar "|" e'4 )"
                 R"(\bar "|" \set Timing.measureLength = #(ly:make-moment 3/4) f'2.)"));
}

TEST_CASE("Endings open and close their brackets") {
    const auto commands = [](const char* list) {
        return fmt::format(R"(\set Score.repeatCommands = #'({}))", list);
    };
    CHECK(musicOf("    1_\n1 | 2 | 3 :| 4 | 5") ==
          fmt::format(R"(c'4 \bar "|" {} d'4 \bar "|" e'4 \bar ":|." {} f'4 \bar "|" {} g'4)",
                      commands(R"((volta "1."))"), commands(R"((volta #f) (volta "2."))"),
                      commands("(volta #f)")));
    CHECK_THAT(musicOf("    1_\n1 | 2 :|"), Catch::EndsWith("d'4 " + commands("(volta #f)")));
}

TEST_CASE("Each verse has a token for every written note of the melody") {
    CHECK_THAT(lilyPondOf("| 1 | - 0 2 |\none two-\nuno\n\n| 3 |\nthree-"),
               Contains(R"({ "one" _ "two" -- "three" })") && Contains(R"({ "uno" _ _ _ })"));
}

TEST_CASE("Very many verses of a long melody take little room in LilyPond") {
    const std::string text = repeated("1 ", 2000) + "\n" + repeated("la\n", 2000);
    CHECK_THAT(lilyPondOf(text), Contains(R"({ "la" \repeat unfold 1999 { _ } })"));
}

TEST_CASE("Typed text is quoted and loses its control characters") {
    CHECK_THAT(lilyPondOf("Title: a\"b\\\x01\x7F\u0085c\n\n1"), Contains(R"(title = "a\"b\\c" tagline)"));
}
