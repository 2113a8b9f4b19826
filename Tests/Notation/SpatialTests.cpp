#include "Reading.h"

using namespace stretto::notation;

namespace {

/// A character for each note.
std::string slursOf(std::string_view text) {
    std::string signs;
    for (const TypedNote& note : readScore(text).melody.notes)
        signs += ".(-)"[static_cast<std::size_t>(note.slur)];
    return signs;
}

/// Like "62<1" for a grace note before the second note, and "62>1" for one after it.
std::string gracesOf(std::string_view text) {
    const Score score = readScore(text);
    return listed(score.melody.graceNotes, [&](const GraceNote& grace) {
        return fmt::format("{}{}{}", score.rhythm.graceNotes[&grace - score.melody.graceNotes.data()].midi(),
                           grace.isAfter ? '>' : '<', grace.note);
    });
}

/// Like "Am@2" for one on the third slot.
std::string captionsOf(std::string_view text) {
    return listed(readScore(text).melody.captions,
                  [](const Caption& caption) { return fmt::format("{}@{}", caption.text, caption.slot); });
}

} // namespace

TEST_CASE("Stacked octave marks add up and the upper side wins with a warning") {
    const std::string text = ":   .\n.\n1 1 1\n  . :\n  .";
    CHECK(pitchesOf(text) == "96 36 72");
    CHECK(warningsOf(text) == "3:5");
}

TEST_CASE("A stray octave mark goes to the nearest free note within five columns") {
    CHECK(pitchesOf(" .\n1 2") == "72 62");
    CHECK(pitchesOf(" .\n1 2\n.") == "48 74");
    CHECK(pitchesOf(" :\n .\n1 2") == "84 74");
    CHECK(pitchesOf(" .\n1 2\n .") == "72 50");
    CHECK(pitchesOf("     .\n1") == "72");
    CHECK(pitchesOf("      .\n1") == "60");
    CHECK(warningsOf("      .\n1") == "1:7");
    CHECK(warningsOf("..\n1 -") == "1:2");
    CHECK(pitchesOf("…\n123 4") == "72 74 76 65");
}

TEST_CASE("Slurs that share a note merge and one of a single note is ignored") {
    CHECK(slursOf("___ ___ _\n1 2 3 4 5") == "()().");
    CHECK(slursOf("    ____\n(1 2 3)4 (5)") == "(--).");
    CHECK(slursOf("___\n  ___\n1 2 3") == "(-)");
    CHECK(slursOf(" ___\n1# 2 3") == "...");
    CHECK(timesOf("(1 1)") == "0+1 1+1");
}

TEST_CASE("A beat group merges every beat that has a slot above it") {
    CHECK(timesOf("12 3- 4\n ___") == "0+1/4 1/4+1/4 1/2+1/2 1+1");
    CHECK(timesOf("1 2 3\n___\n  ___") == "0+1/3 1/3+1/3 2/3+1/3");
    CHECK(timesOf("1 2 3 4 5 6\n      ___") == "0+1 1+1 2+1 3+1/2 7/2+1/2 4+1");
    CHECK(timesOf("| 1 2 | 3\n_______") == "0+1/2 1/2+1/2 1+1");
    CHECK(errorOf("| 1 2 | 3\n_ _______") == "2:3");
}

TEST_CASE("An ornament precedes the note after it or else follows the note before it") {
    CHECK(gracesOf("   RG\n| S  P |") == "62<1 64<1");
    CHECK(gracesOf("    RG\n| S#   P |") == "62>0 64>0");
    CHECK(gracesOf("   <2b>\n| 1    5 |") == "61<1");
    CHECK(gracesOf("   <2>\n| 1      5 |") == "62>0");
    CHECK(gracesOf("     <2>\n| 1       5 |") == "62<0");
    CHECK(gracesOf("      <2>\n| 1       5 |") == "62<1");
    CHECK(timesOf("   RG\n| S  P |") == "0+1 1+1");
}

TEST_CASE("What is not an ornament is text") {
    CHECK(captionsOf("    RG\n| S     P |") == "RG@0");
    CHECK(captionsOf("   CE\n| S  P |") == "CE@0");
    CHECK(captionsOf("  <Rx> rit. [B♭ 7]\n| S    -    0 |") == "Rx@0 rit.@1 B♭ 7@2");
    CHECK(captionsOf("  +  2 0 [open\n| S - - P |") == "+@0 2@2 0@3 open@3");
}

TEST_CASE("An octave mark in the column of an ornament belongs to it") {
    CHECK(gracesOf("   :\n   RG\n    .\n| S  P |") == "86<1 52<1");
    CHECK(pitchesOf("   :\n   RG\n    .\n| S  P |") == "60 67");
    CHECK(pitchesOf("  .\n  RG\n| S P |") == "72 67");
    CHECK(pitchesOf("   RG\n| S  P |\n    .") == "60 55");
}

TEST_CASE("A mordent goes to the nearest note and to the right on a tie") {
    const Melody melody = readScore("   ~\n| 1 2 - |").melody;
    CHECK_FALSE(melody.notes[0].hasMordent);
    CHECK(melody.notes[1].hasMordent);
}

TEST_CASE("Any run of dashes hyphenates the syllable before it") {
    for (const std::string lyric : {"hap-py", "hap- py", "hap - py", "hap -- - py", "hap—py", "- hap -py"})
        CHECK(wordsOf("| 1 2 |\n" + lyric) == "hap- py");
    CHECK(wordsOf("| 1 2 3 |\noh, it’s… a_b") == "oh, it’s… a_b");
}

TEST_CASE("Syllables go in order to the notes that start on their own stave") {
    CHECK(wordsOf("| 1 - 0 (2 3) 4 5 |\n           we _ go") == "we ~ ~ go ~");
    const std::string surplus = "| 1 |\nwe go-ing on\n| - 2 |";
    CHECK(wordsOf(surplus) == "we ~");
    CHECK(warningsOf(surplus) == "2:4");
    CHECK(wordsOf("| 1 |\n| - 2 |\nyes") == "~ yes");
}

TEST_CASE("Thousands of marks and verses on one stave are all applied") {
    const std::string above = repeated("[x] ~ ___\n", 2000);
    const Score score = readScore(above + "| 1 | 2 3 |\n" + repeated("la la\n", 2000));
    CHECK(score.melody.captions.size() == 2000);
    CHECK(score.melody.syllablesOf(1).size() == 2000);
}
