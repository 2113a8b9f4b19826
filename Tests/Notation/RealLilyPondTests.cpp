#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiImport.h"
#include "Notation/Render/LilyPond.h"
#include "Reading.h"
#include "Support/Process.h"

using namespace stretto;
using namespace stretto::notation;
using Catch::Contains;

namespace {

/// The same score, for LilyPond to play. Left to itself it would sound ornaments and shorten a note for a
/// breath, where ours only print them.
std::string forPlaying(std::string source) {
    constexpr std::string_view layout = "\\layout { }";
    source.replace(source.rfind(layout), layout.size(), "\\midi { }");
    return "breathe = {}\n"
           "grace = #(define-music-function (ornament) (ly:music?) #{ #})\n"
           "afterGrace = #(define-music-function (note ornament) (ly:music? ly:music?) note)\n" +
           source;
}

void checkSameNotes(const Path& midiFile, const Score& score) {
    const Project project = importMidiFile(readMidiFile(readFile(midiFile)), "");
    std::vector<Note> heard;
    for (const Shared<Track>& track : project.tracks().front()->children)
        for (const Clip& clip : track->clips)
            for (Note note : clip.midi()->sequence->notes) {
                note.start += clip.start;
                heard.push_back(note);
            }
    REQUIRE(heard.size() == score.rhythm.notes.size());
    // LilyPond rounds a note's start and its length down to 384ths of a beat.
    constexpr double twoTicks = 2.0 / 384;
    for (std::size_t index = 0; index < heard.size(); ++index) {
        const TimedNote& written = score.rhythm.notes[index];
        CHECK(heard[index].pitch == written.pitch.midi());
        CHECK(heard[index].start.value == Approx(written.start.beats().value).margin(twoTicks));
        CHECK(heard[index].end().value == Approx(written.end.beats().value).margin(twoTicks));
    }
}

} // namespace

TEST_CASE("LilyPond engraves every valid case and plays our notes and prints hostile text as text") {
    const std::vector<Case> cases = casesWith(".expected");
    const test::TemporaryFolder folder;
    test::Arguments command{"env", "-C", folder.path(), "lilypond", "--loglevel=WARNING"};
    for (const Case& each : cases) {
        const std::string source = toLilyPond(readScore(each.text));
        command.push_back(folder.write(each.name + ".ly", source));
        command.push_back(folder.write(each.name + "_played.ly", forPlaying(source)));
    }
    const test::Outcome outcome = test::Process(command).wait();
    REQUIRE(outcome.status == 0);
    CHECK(outcome.err.empty());
    CHECK(outcome.out.empty());

    for (const Case& each : cases) {
        INFO(each.name);
        CHECK(test::readText(folder / (each.name + ".pdf")).starts_with("%PDF-"));
        checkSameNotes(folder / (each.name + "_played.midi"), readScore(each.text));
    }

    const std::string page =
        test::Process({"pdftotext", "-raw", folder / "33_hostile_text.pdf", "-"}).wait().out;
    for (const char* text : {R"(" } #(display "TITLE-RAN") \markup { \" %{)", R"($(display "AUTHOR-RAN") \\)",
                             R"(slow" #(display "TEMPO-RAN") ")", R"(" #(display "CHORD-RAN") \)",
                             R"("#(display'LYRIC_RAN))", "%}", "<script>"})
        CHECK_THAT(page, Contains(text));
}
