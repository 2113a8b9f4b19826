#include "Reading.h"
#include "Support/Property.h"

using namespace stretto;
using namespace stretto::notation;

namespace {

/// How many beats each has.
std::string measuresOf(std::string_view text) {
    return listed(readScore(text).form.measures,
                  [](const Measure& measure) { return std::to_string(measure.beats.size()); });
}

} // namespace

TEST_CASE("The slots of a beat share it equally") {
    CHECK(timesOf("1--2") == "0+3/4 3/4+1/4");
    CHECK(timesOf("1-2") == "0+2/3 2/3+1/3");
    CHECK(timesOf("-1 -2") == "1/2+1 3/2+1/2");
    CHECK(timesOf("1- '-2") == "0+1 3/2+1/2");
    CHECK(timesOf("1----2-- -") == "0+5/8 5/8+11/8");
    CHECK(timesOf(repeated("-", 62) + "1 -" + repeated("0", 61)) == "62/63+125/3906");
}

TEST_CASE("A note lasts across barlines and adjacent lines but not across a repeat sign or a blank line") {
    CHECK(timesOf("| 1 || - |]\nla\n[| - |") == "0+3");
    CHECK(timesOf("| 1 |\n\n| - |") == "0+1");
    CHECK(timesOf("| 1 |\n\n| |\n| - |") == "0+1");
    CHECK(timesOf("| 1 '\n| - |") == "0+1");
    CHECK(timesOf("| 1 |: - :|") == "0+1");
    CHECK(timesOf("| 1 :| - |") == "0+1 1+1");
}

TEST_CASE("A beat has at most 63 slots and a pitch lies within MIDI") {
    CHECK(errorOf("1 (" + repeated("2", 64) + ")") == "1:4");
    CHECK(errorOf(repeated("1 ", 64) + "\n" + repeated("_", 127)) == "1:1");
    CHECK(pitchesOf("'\n.\n5 1\n  '\n  .") == "127 0");
    CHECK(errorOf("  '\n  .\n1 5#") == "3:3");
    CHECK(errorOf("1b\n'\n.") == "1:1");
}

TEST_CASE("A line with no barline is cut by the time signature and others are never padded") {
    CHECK(measuresOf("1 2 3 4 5 6 7 1 2\n1 2 3 4") == "4 4 1 4");
    CHECK(measuresOf("Time: 5/8\n1 2 3 4 5 6 7") == "3 3 1");
    CHECK(measuresOf("Time: 1/32\n1 2") == "1 1");
    CHECK(measuresOf("1 | | 1 2 3 4 5 6\n| 1 2") == "1 6 2");
}

TEST_CASE("A repeat end goes back once to the latest repeat sign or the beginning") {
    CHECK(pitchesOf("1 :| 2 :| 3") == "60 60 62 62 64");
    for (const std::string sign : {":|:", ":||:", "|:|", ":| |:", ":|\n|:", "|: || :|"})
        CHECK(pitchesOf("1 ||: 2 " + sign + " 3 :||") == "60 62 62 64 64");
    CHECK(pitchesOf("1 |:\n\n| 2\n:| 3") == "60 62 62 64");
    CHECK(pitchesOf(":| 1") == "60");
}

TEST_CASE("A repeat that is never closed plays once with a warning") {
    const std::string text = "|: 1 |: 2 :| 3 |:";
    CHECK(pitchesOf(text) == "60 62 62 64");
    CHECK(warningsOf(text) == "1:1 1:16");
}

TEST_CASE("A first ending is skipped from the start of its measure to the repeat end") {
    CHECK(pitchesOf("         1_\n|: 1 | 2 3 | 4 :| 5 |") == "60 62 64 65 60 67");
    CHECK(pitchesOf("     1.__\n|: 1 | 2 |\n| 3 :|") == "60 62 64 60");
    CHECK(timesOf("       1_\n|: 1 | - 2 :| - 3") == "0+2 2+1 3+1 5+1");
}

TEST_CASE("A first ending that leads to no repeat end is ignored with a warning") {
    CHECK(warningsOf("  1_\n| 1 | 2 |") == "1:3");
    CHECK(warningsOf("  1_\n| 1 |: 2 :|") == "1:3");
    CHECK(pitchesOf("  1_\n| 1 |: 2 :|") == "60 62 62");
    CHECK(warningsOf("     1_\n| 1 :|") == "1:6");
}

TEST_CASE("Only the second pass of a repeat sings the second verse") {
    CHECK(wordsOf("1 |: 2 3 :| 4\nwe go on up\nhe ran _ off\nit is so so") == "we go on ran on up");
}

TEST_CASE("A clip has the notes and the words and lasts through its final rests") {
    const Score score = readScore("Key: Dm\n|: 1-2 0 :| -\nhel-lo");
    const PlayedNotes played = playOut(score);
    CHECK(played.length == Beats{5});
    const MidiSequence sequence = toSequence(played, score.heading);
    REQUIRE(sequence.notes.size() == 4);
    CHECK(sequence.notes[2] == Note{Beats{2}, Beats{8.0 / 3 - 2}, 62, 96});
    CHECK(sequence.lyrics[2] == Lyric{Beats{2}, "hel-"});
    CHECK(sequence.metaEvents == std::vector<MetaEvent>{{Beats{0}, 0x59, "\xFF\x01"}});
    CHECK(played.noteAt(Beats{2.7})->note == 1);
    CHECK(played.noteAt(Beats{1.5}) == nullptr);
}

TEST_CASE("Times stay exact through any run of tuplets") {
    test::checkProperty(
        [] {
            const auto sizes =
                *rc::gen::nonEmpty(rc::gen::container<std::vector<int>>(rc::gen::inRange(1, 64)));
            std::string text;
            for (const int size : sizes)
                text += repeated("1", size) + " ";
            Fraction end;
            for (const PlayedNote& note : playOut(readScore(text)).notes) {
                RC_ASSERT(note.start == end);
                end = note.start + note.length;
            }
            RC_ASSERT(end.text() == std::to_string(sizes.size()));
        },
        30);
}
