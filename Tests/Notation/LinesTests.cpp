#include "Reading.h"

using namespace stretto;
using namespace stretto::notation;

namespace {

/// A letter for each line.
std::string kindsOf(std::string text) {
    std::string letters;
    for (const LineKind kind : sortLines(Text(std::move(text))).kinds)
        letters += " dt?#^Cvl"[static_cast<std::size_t>(kind)];
    return letters;
}

Heading headingOf(const std::string& directives) {
    return readScore(directives + "\n\n1").heading;
}

} // namespace

TEST_CASE("An unlisted name is a directive only before the music and with no barline") {
    CHECK(kindsOf("Raga: Yaman\n| 1 |\nVerse 1: la") == "dCl");
    CHECK(kindsOf("Raga: a | b") == "C");
    CHECK(kindsOf("Title: a | b\n1 2") == "dC");
    CHECK(kindsOf("S R G :| m") == "C");
}

TEST_CASE("Music words make a content line unless they are above a barred one") {
    CHECK(kindsOf("S\n- -\n-\n0\nb\n' '") == "CClllC");
    CHECK(kindsOf("2 0\nNS\n| S |\nmm mm\nmm, mm") == "^^CCl");
    CHECK(kindsOf("9) S\n\n9) -") == "C ?");
}

TEST_CASE("Mostly notes make a content line only in a block with no barline") {
    CHECK(kindsOf("S R X G") == "C");
    CHECK(kindsOf("S R X Y") == "t");
    CHECK(kindsOf("S - - X") == "t");
    CHECK(kindsOf("| 1 |\nS R X G") == "Cl");
}

TEST_CASE("The first line is the title when it stands apart or starts with a word") {
    CHECK(kindsOf("\n  \n1812!\nby me\n\n1") == "  t? C");
    CHECK(kindsOf("My song\n.\n1") == "t^C");
    CHECK(kindsOf("Étude\n1") == "tC");
    CHECK(kindsOf("राग यमन\n1") == "tC");
    CHECK(kindsOf("[Am] softly\n| 1 |") == "^C");
    CHECK(kindsOf("“Song”\n| 1 |") == "^C");
    CHECK(kindsOf("NS\n|  R |") == "^C");
    CHECK(kindsOf("Key: D\nMy song\n\n1") == "d? C");
}

TEST_CASE("Lines above a directive are commentary") {
    CHECK(kindsOf("Song\n.\nKey: D\n.\n1\n\nsome notes") == "t?d^C ?");
    CHECK(pitchesOf("  .\nKey: C\n| 1 |") == "60");
}

TEST_CASE("Lines between two staves go to the earlier until one can only be an upper line") {
    CHECK(kindsOf("| 1 |\n.\nla\n.\nrit.\n| 2 |") == "Cvl^^C");
    CHECK(kindsOf("| 1 |\n.\n_\n| 2 |") == "CvvC");
    for (const std::string opening : {"[C]", " <2> ~", "+", "~", "1.__", "2_"})
        CHECK(kindsOf("| 1 |\n.\n" + opening + "\n.\n| 2 |") == "Cv^^C");
    CHECK(kindsOf("| 1 |\nla\n.\n[C]") == "Clvl");
}

TEST_CASE("A divider of parts and a late directive are errors") {
    CHECK(errorOf("1 2\n\n  ####\n\n3") == "3:3");
    CHECK(errorOf("###\n1") == "1:1");
    CHECK(errorOf("1\n##") == "none");
    CHECK(errorOf("1 2\n\n  time signature: 3/4") == "3:3");
    CHECK(errorOf("1 2\n\nRaga: Yaman") == "none");
}

TEST_CASE("A text with no beat is an error at its beginning") {
    for (const char* text : {"", "\n \n", "Dear diary\n\nnothing here", "\n\n| ' || ( ) <> |", "Key: D"})
        CHECK(errorOf(text) == "1:1");
}

TEST_CASE("Names ignore case and spaces and the last setting wins") {
    const Heading heading = headingOf("Old\nTITLE:  It’s new \nAuthor: A\ncomposer : B\nAuthor:\n"
                                      "Time: 2/4\nTime Signature: 7/8\nRaga: Yaman");
    CHECK(heading.title == "It’s new");
    CHECK(heading.author == "B");
    CHECK(heading.meter() == MeterChange{.numerator = 7, .denominator = 8});
    CHECK(heading.metadata == std::map<std::string, std::string>{{"Raga", "Yaman"}});
}

TEST_CASE("A key gives the tonic and the key signature") {
    const auto [key, tonic, fifths] = GENERATE(table<std::string, int, int>({{"d", 62, 2},
                                                                             {"b", 71, 5},
                                                                             {"Bb", 70, -2},
                                                                             {"bb", 70, -2},
                                                                             {"B♭m", 70, -5},
                                                                             {"F#m", 66, 3},
                                                                             {"E DORIAN", 64, 2},
                                                                             {"Flydian", 65, 0},
                                                                             {"Cb", 59, -7},
                                                                             {"B#", 72, 12}}));
    CHECK(headingOf("Tonic: " + key).tonic.midi() == tonic);
    CHECK(headingOf("Key: " + key).fifths() == fifths);
}

TEST_CASE("A mode changes the key signature and no pitch") {
    CHECK(headingOf("Mode: Minor\nKey: D").fifths() == -1);
    CHECK(headingOf("Key: Dm\nMode: mixolydian").fifths() == 1);
    CHECK(headingOf("Key: Dm\nKey: E").fifths() == 4);
    CHECK(pitchesOf("Mode: minor\n3") == "64");
    CHECK(headingOf("Key: Dm\nMode: Kafi").fifths() == 2);
    CHECK(warningsOf("Mode: Kafi\n1") == "1:7");
}

TEST_CASE("The tempo is the last number or else a word") {
    CHECK(headingOf("Tempo: 1/4 = 92.5 bpm.").bpm() == 92.5);
    CHECK(headingOf("Tempo: 10").bpm() == 10);
    CHECK(headingOf("Tempo: Presto\nTempo: 999").tempoText.empty());
    const Heading words = headingOf("Tempo: 60\nTempo: Andante");
    CHECK(words.bpm() == 120);
    CHECK(words.tempoText == "Andante");
}

TEST_CASE("A bad value is an error at its first character") {
    const std::string line =
        GENERATE("Key:    H", "Key:    D##", "Key:    D raga", "Tempo:  9.9", "Tempo:  q=1000", "Time:   4/3",
                 "Time:   0/4", "Time:   65/4", "Time:   4/64", "Time:   4", "Time:   3/4x",
                 "Time:   99999999999/4", "System: solfa");
    CHECK(errorOf(line + "\n1") == "1:9");
}
