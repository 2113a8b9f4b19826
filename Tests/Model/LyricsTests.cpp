#include "Model/Lyrics.h"
#include "Support/Songs.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using Lines = std::vector<std::string>;

/// A syllable on each beat from `start`.
Track singing(TrackId id, const std::vector<std::string>& syllables, double start = 0) {
    MidiSequence sequence;
    for (const std::string& text : syllables)
        sequence.lyrics.push_back({Beats{static_cast<double>(sequence.lyrics.size())}, text});
    const MidiClip clip{.length = Beats{static_cast<double>(syllables.size())}, .sequence = sequence};
    return {.id = std::move(id), .type = TrackType::midi, .clips = {{Beats{start}, clip}}};
}

/// Like "4 Row your", with a "¶" before a verse.
Lines linesOf(const std::vector<Track>& tracks) {
    Lines lines;
    for (const LyricLine& line : lyricsOf(songOf(tracks)))
        lines.push_back(fmt::format("{}{} {}", line.startsVerse ? "¶" : "", line.start().value, line.text()));
    return lines;
}

Lines linesOfWords(const std::vector<std::string>& syllables) {
    return linesOf({singing("voice", syllables)});
}

} // namespace

TEST_CASE("Every way of marking a line of lyrics gives the same lines") {
    const Lines expected{"0 Go down", "2 Moses"};
    CHECK(linesOfWords({"Go ", "down\r", "Mo", "ses"}) == expected);
    CHECK(linesOfWords({"Go ", "down \r\n", "Mo", "ses\n"}) == expected);
    CHECK(linesOfWords({"\\Go", " down", "/Mo", "ses"}) == expected);
    CHECK(linesOfWords({"Go\t", "down", "\n Mo", "ses"}) == expected);
    CHECK(linesOfWords({"Go", "down\n", "Mo-", "ses"}) == expected);
    CHECK(linesOfWords({"Go ", "down", "\r", "\n", "home"}) == Lines{"0 Go down", "4 home"});
    CHECK(linesOfWords({"one two\rthree"}) == Lines{"0 one two", "0 three"});
}

TEST_CASE("A backslash or a blank line starts a verse and headers are not sung") {
    CHECK(linesOfWords({"@TTitle", "{#Artist=Me}", "\\A b", "\\c", "\n\nd", "/@ home"}) ==
          Lines{"2 A b", "¶3 c", "¶4 d", "5 @ home"});
    CHECK(linesOfWords({" ", "\r", ""}).empty());
}

TEST_CASE("Syllables from a score get spaces unless their script has none") {
    CHECK(linesOfWords({"Frè-", "re", "Jac-", "ques"}) == Lines{"0 Frère Jacques"});
    CHECK(linesOfWords({"さ", "く", "ら"}) == Lines{"0 さくら"});
}

TEST_CASE("Lyrics with no breaks are broken at rests and clauses and between words") {
    CHECK(linesOfWords({"Hold ", "", "", "", "", "on"}) == Lines{"0 Hold", "5 on"});
    CHECK(linesOfWords({"Ho", "", "", "", "", "ly ", "night"}) == Lines{"0 Holy night"});
    CHECK(linesOfWords({"Oh, ", "the weather outside, ", "is frightful"}) ==
          Lines{"0 Oh, the weather outside,", "2 is frightful"});
    std::vector<std::string> words;
    for (int count = 0; count < 5; ++count)
        words.insert(words.end(), {"mer", "ri", "lyish "});
    CHECK(linesOfWords(words) == Lines{"0 merrilyish merrilyish merrilyish merrilyish", "12 merrilyish"});
    CHECK(linesOfWords(std::vector<std::string>(20, "山")).back() == "18 山山");
}

TEST_CASE("Lyrics follow transforms and the passes and cuts of metatrack clips") {
    Track verse =
        group("verse", {singing("voice", {"\nRow ", "your ", "boat"})}, {.offset = Beats{2}, .speed = 0.5});
    CHECK(lyricsOf(songOf({verse})).at(0).syllables ==
          std::vector<Lyric>{{Beats{2}, "Row "}, {Beats{4}, "your "}, {Beats{6}, "boat"}});

    verse.transform = {};
    verse.mute = true;
    const MetatrackClip looped{.metatrack = "verse", .length = Beats{5}, .loopLength = Beats{3}};
    CHECK(linesOf({verse, Track{.clips = {{Beats{10}, looped}}}}) ==
          Lines{"10 Row your boat", "13 Row your"});
    CHECK(linesOf({singing("early", {"gone ", "here"}, -1)}) == Lines{"0 here"});
}

TEST_CASE("Words that two tracks sing at once are given once and a duet keeps both parts") {
    const Track lead = singing("lead", {"Row ", "your ", "boat"});
    CHECK(linesOf({singing("alto", {"Ooh"}, 1), lead, singing("double", {"Row ", "your ", "boat"}, 0.01)}) ==
          Lines{"0 Row your boat"});
    CHECK(linesOf({singing("answer", {"gently"}, 4), lead}) == Lines{"0 Row your boat", "4 gently"});

    Track twice = lead;
    twice.clips.push_back(lead.clips[0]);
    CHECK(linesOf({twice}) == Lines{"0 Row your boat"});
}

TEST_CASE("A muted track keeps its lyrics unless another sings and a muted clip does not") {
    Track tune = singing("tune", {"Sing ", "along"});
    tune.mute = true;
    CHECK(linesOf({tune}) == Lines{"0 Sing along"});
    CHECK(linesOf({tune, singing("other", {"Hum"})}) == Lines{"0 Hum"});
    tune.clips[0].mute = true;
    CHECK(linesOf({tune}).empty());
}

TEST_CASE("The line and the syllables that are being sung are found by the beat") {
    const std::vector<LyricLine> lines = lyricsOf(songOf({singing("voice", {"a ", "b", "\nc ", "d"}, 1)}));
    CHECK(lineAt(lines, Beats{0}) == 0);
    CHECK(lineAt(lines, Beats{2.9}) == 0);
    CHECK(lineAt(lines, Beats{3}) == 1);
    CHECK(lines[0].sungAt(Beats{0.5}) == 0);
    CHECK(lines[0].sungAt(Beats{1}) == 1);
    CHECK(lines[0].sungAt(Beats{9}) == 2);
}

} // namespace stretto::test
