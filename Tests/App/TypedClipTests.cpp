#include "App/Opening.h"
#include "App/TypedClips.h"
#include "Model/ClipHearings.h"
#include "Model/Edits.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

using namespace stretto;
using namespace std::string_literals;
using Catch::Contains;

namespace {

const MidiClip& firstTypedClip(const Project& project) {
    return *project.tracks().front()->clips.front().midi();
}

OpenedFile openedWithClip(std::string_view clip) {
    const test::TemporaryFolder folder;
    return openFile(folder.write(
        "song.stretto",
        fmt::format(R"({{"version": 1, "tracks": [{{"type": "midi", "clips": [{}]}}]}})", clip)));
}

} // namespace

TEST_CASE("A melody opens as a project with its title and tempo and meter and text") {
    const test::TemporaryFolder folder;
    const OpenedFile opened = openFile(folder.write("air", "Air\rTempo: 90\rTime: 3/4\r|: 1 2 0"));
    CHECK(opened.kind == FileKind::notation);
    CHECK(opened.project.name == "Air");
    CHECK(opened.project.tempo->changeAt({}).bpm == 90);
    CHECK(opened.project.meter->barAt({}).meter.numerator == 3);
    CHECK(firstTypedClip(opened.project).length == Beats{3});
    CHECK(**firstTypedClip(opened.project).notation == "Air\nTempo: 90\nTime: 3/4\n|: 1 2 0");
    REQUIRE(opened.warnings.size() == 1);
    CHECK_THAT(opened.warnings[0], Contains("air: 4:1: "));
}

TEST_CASE("A melody is told by its content whatever its title looks like") {
    const test::TemporaryFolder folder;
    const std::string text = GENERATE("{live}\n\n1 2"s, "OggS and ham\n\n1 2"s, "ID3\n\n1 2"s,
                                      "<html>\n\n1 2"s, "Title: <script>\n| X"s, "Title: \x01\x02\x03\n1 2"s,
                                      "1\0 \0X\0"s, "\xFE\xFF\x09\x38"s, "Dear diary"s, ""s);
    CHECK(identify(folder.write("tune.wav", text)) == FileKind::notation);
}

TEST_CASE("Other files are not taken for melodies") {
    const test::TemporaryFolder folder;
    CHECK(identify(folder.write("tune.mid", "1 2 3")) == FileKind::midi);
    CHECK(identify(folder.write("a", "{\"version\":\n1\n}")) == FileKind::project);
    CHECK_THROWS_WITH(identify(folder.write("b", "<html><body>Not found</body></html>")),
                      Contains("web page"));
    CHECK_THROWS_WITH(identify(folder.write("c", "\x89PNG\r\n\x1A\n1 2\n")), Contains("picture"));
    CHECK_THROWS_WITH(identify(folder.write("d", std::string(100, '\0'))), Contains("zeros"));
}

TEST_CASE("A clip in a project file takes its notes from its text only if it has none") {
    const Project typed = openedWithClip(R"({"notation": "3 5 0\nhel-lo"})").project;
    CHECK(firstTypedClip(typed).sequence->notes ==
          std::vector<Note>{{Beats{0}, Beats{1}, 64}, {Beats{1}, Beats{1}, 67}});
    CHECK(firstTypedClip(typed).sequence->lyrics.front().text == "hel-");
    CHECK(firstTypedClip(typed).length == Beats{3});
    CHECK(firstTypedClip(openedWithClip(R"({"notation": "3 5", "length": 1})").project).length == Beats{1});
    const Project both = openedWithClip(R"({"notation": "3 5", "notes": [[0, 1, 40]]})").project;
    CHECK(firstTypedClip(both).sequence->notes == std::vector<Note>{{Beats{0}, Beats{1}, 40}});

    const OpenedFile faulty = openedWithClip(R"({"notation": "| 3 x"})");
    CHECK(**firstTypedClip(faulty.project).notation == "| 3 x");
    REQUIRE(faulty.warnings.size() == 1);
    CHECK_THAT(faulty.warnings[0], Contains("clips[0].notation") && Contains("1:5: "));
}

TEST_CASE("Typing keeps the controllers of a clip and where its start was trimmed") {
    const Project before =
        openedWithClip(R"({"offset": 1, "length": 1, "events": [[0, "B0 07 64"]]})").project;
    const ClipRef clip{before.tracks().front()->id, 0};
    const notation::Score score = notation::readScore("1 2 3 4");
    const Project after = withTypedText(before, clip, "1 2 3 4", &score);
    CHECK(firstTypedClip(after).sequence->events.size() == 1);
    CHECK(firstTypedClip(after).offset == Beats{1});
    CHECK(firstTypedClip(after).length == Beats{3});
    CHECK(firstTypedClip(withTypedText(after, clip, "x", nullptr)).sequence ==
          firstTypedClip(after).sequence);
}

TEST_CASE("A new typed clip takes the first free bar from the playhead") {
    const Project song = openedWithClip(R"({"start": 4, "length": 5})").project;
    const TrackId track = song.tracks().front()->id;
    const auto startAt = [&](double beat) {
        const AddedClip added = addTypedClip(song, track, Beats{beat});
        CHECK(added.clip == ClipRef{track, 1});
        return findClip(added.project, added.clip)->start.value;
    };
    CHECK(startAt(3) == 0);
    CHECK(startAt(5) == 12);
    CHECK(addTypedClip(song, {}, {}).project.tracks().size() == 2);
}

TEST_CASE("A clip is heard where it lies and through each metatrack clip") {
    const Track tune{.id = "tune",
                     .type = TrackType::midi,
                     .clips = {{Beats{2}, MidiClip{.length = Beats{8}, .offset = Beats{1}}}}};
    Project song = withTrackAdded({}, {.id = "theme", .type = TrackType::metatrack, .children = {tune}});
    song = withTrackAdded(
        song, {.clips = {{Beats{4}, MetatrackClip{.metatrack = "theme", .shape = {.speed = 2}}}}});
    const ClipHearings hearings(song, {"tune", 0});
    CHECK(hearings.beatsAt(Beats{1}).empty());
    CHECK(hearings.beatsAt(Beats{6}) == std::vector{Beats{5}, Beats{3}});
    CHECK(hearings.beatsAt(Beats{9.5}) == std::vector{Beats{8.5}});
}

TEST_CASE("A flood of warnings is cut short and counted") {
    const test::TemporaryFolder folder;
    const Warnings warnings = openFile(folder.write("dots", std::string(10'008, '.') + "\n1")).warnings;
    REQUIRE(warnings.size() == 10'001);
    CHECK_THAT(warnings.back(), Catch::EndsWith("1:10002: 7 more warnings from here on"));
}
