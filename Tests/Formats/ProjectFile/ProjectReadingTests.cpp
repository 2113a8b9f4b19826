#include "ProjectText.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

template <typename Unit>
std::string inWideEncoding(std::basic_string_view<Unit> text, bool bigEndian) {
    std::string bytes;
    for (const Unit unit : text)
        for (std::size_t index = 0; index < sizeof unit; ++index)
            bytes += static_cast<char>(unit >> 8 * (bigEndian ? sizeof unit - 1 - index : index));
    return bytes;
}

Path fileNamedBy(const std::string& json) {
    return ProjectText(projectOfClip("audio", R"("file": )" + json)).track().clips.at(0).audio()->file;
}

} // namespace

TEST_CASE("A project is recognised and read in any encoding") {
    const std::string utf8 = R"({"version": 1, "name": "Café 🎹", "tracks": []})";
    const std::u16string_view utf16 = u"\uFEFF{\"version\": 1, \"name\": \"Café 🎹\", \"tracks\": []}";
    const std::u32string_view utf32 = U"\uFEFF{\"version\": 1, \"name\": \"Café 🎹\", \"tracks\": []}";
    for (const std::string& file :
         {utf8, "\xEF\xBB\xBF" + utf8, inWideEncoding(utf16, false), inWideEncoding(utf16, true),
          inWideEncoding(utf16.substr(1), false), inWideEncoding(utf16.substr(1), true),
          inWideEncoding(utf32, false), inWideEncoding(utf32, true)}) {
        INFO(toHex(asBytes(file).first(8)));
        CHECK(looksLikeProject(asBytes(file).first(9)));
        CHECK(ProjectText(file).project.name == "Café 🎹");
        CHECK(ProjectText(file).warnings.empty());
    }
}

TEST_CASE("A project in a legacy code page is read with a warning") {
    const ProjectText read("{\"version\": 1, \"name\": \"Caf\xE9 cr\xE8me\", \"tracks\": []}");
    CHECK(read.project.name == "Café crème");
    CHECK_THAT(read.warnings.at(0), Catch::Contains("its encoding was guessed"));
}

TEST_CASE("A project may have comments and any line ending") {
    const std::string end = GENERATE("\n", "\r\n", "\r");
    const std::string file = "// A sketch" + end + "/* {not this} */ {" + end + R"("version": 1, // fixed)" +
                             end + R"("name": "a // b", "tracks": [])" + end + "}" + end;
    CHECK(looksLikeProject(asBytes(file)));
    CHECK(ProjectText(file).project.name == "a // b");
}

TEST_CASE("A project in UTF-16 may begin with a comment in any script") {
    // These are U+010D and U+4E0A, whose low bytes are those of a line's end.
    const std::u16string_view text =
        u"\uFEFF// začátek 上\r\n{\"version\": 1, \"name\": \"a\", \"tracks\": []}";
    const std::string file = inWideEncoding(text, GENERATE(false, true));
    CHECK(looksLikeProject(asBytes(file)));
    CHECK(looksLikeProject(asBytes(file).first(41)));
    CHECK(ProjectText(file).project.name == "a");
}

TEST_CASE("Brackets in comments and in text do not end a list of any length") {
    const auto count = static_cast<std::size_t>(GENERATE(1, 40, 41, 42, 500));
    std::string rows = R"([0, "]}\"\\"])";
    for (std::size_t row = 1; row < count; ++row)
        rows += R"(, /* ] " */ [1/**/, "[{"] // ] })"
                "\n";
    const ProjectText read(projectOfClip("midi", R"("lyrics": [)" + rows + R"(], "st\u0061rt": 7e0)"));
    CHECK(read.midiClip().sequence->lyrics.size() == count);
    CHECK(read.midiClip().sequence->lyrics.at(0).text == R"(]}"\)");
    CHECK(read.track().clips.at(0).start == Beats{7});
}

TEST_CASE("An unknown value is kept digit for digit and without its comments") {
    const ProjectText read(
        R"({"version": 1, "tracks": [], "x": {"b": 123456789012345678901.50, /**/ "a": " "}})");
    CHECK(read.project.unknown == UnknownKeys{{"x", R"({"b":123456789012345678901.50,"a":" "})"}});
}

TEST_CASE("A flood of warnings about a project is cut short") {
    std::string lanes = R"({"target": "x"})";
    for (int count = 0; count < 200; ++count)
        lanes += R"(, {"target": "x"})";
    const ProjectText read(projectOfTracks(R"({"type": "bus", "automation": [)" + lanes + "]}"));
    CHECK(read.warnings.size() == 101);
    CHECK(read.warnings.back() == "there are more warnings, which are not shown");
}

TEST_CASE("Other kinds of file do not look like a project") {
    for (const std::string_view start : {"", "MThd", "RIFF{", "1 2 3 | {", "// {", "/* {", "[{}]", "<?xml"})
        CHECK_FALSE(looksLikeProject(asBytes(start)));
}

TEST_CASE("A project's missing and null keys take their defaults") {
    CHECK(ProjectText(projectOfTracks("")).project == Project{});
    const ProjectText nulls(R"({"version": 1.0, "name": null, "sampleRate": null, "tempo": null, "loop": null,
        "master": null, "tracks": [{"type": "midi", "id": null, "pan": null, "instrument": null, "clips": null}]})");
    CHECK(nulls.project.sampleRate == 48'000);
    CHECK(nulls.track() == Track{.id = "track1", .type = TrackType::midi});
}

TEST_CASE("A note in a project needs only its start and length and pitch") {
    const ProjectText read(projectOfClip("midi", R"("notes": [[-1, 2, 60.0], [0, 1, 62, null, 10]])"));
    CHECK(read.midiClip().sequence->notes ==
          std::vector<Note>{{Beats{-1}, Beats{2}, 60, 96, 0}, {Beats{0}, Beats{1}, 62, 96, drumChannel}});
}

TEST_CASE("A MIDI clip with no length holds all its content") {
    const auto lengthOf = [](const std::string& clip) {
        return ProjectText(projectOfClip("midi", clip)).midiClip().length.value;
    };
    CHECK(lengthOf("") == 0);
    CHECK(lengthOf(R"("notes": [[0, 5, 60], [1, 1, 62]])") == 5);
    CHECK(lengthOf(R"("offset": 2, "notes": [[0, 5, 60]])") == 3);
    CHECK(lengthOf(R"("notes": [[3, 0, 36]])") == 3 + 1.0 / 1024);
    CHECK(lengthOf(R"("notes": [[0, 1, 60]], "events": [[2, "B0 40 00"]])") == 2 + 1.0 / 1024);
}

TEST_CASE("A project's notes and points and tempos are put in order") {
    const ProjectText read(R"({"version": 1, "tempo": [{"beat": 4, "bpm": 60}, {"bpm": 90}], "tracks": [
        {"type": "midi", "automation": [{"target": "volumeDb", "points": [[2, -200], [1, 0], [2, 6]]}],
         "clips": [{"notes": [[1, 1, 62], [0, 1, 60]]}]}]})");
    CHECK(read.project.tempo->changes()[0].bpm == 90);
    CHECK(read.midiClip().sequence->notes.at(0).pitch == 60);
    CHECK(*read.track().automation.at(0).points ==
          std::vector<AutomationPoint>{{Beats{1}, 0}, {Beats{2}, -200}, {Beats{2}, 6}});
}

TEST_CASE("Note-ons and note-offs among a clip's events become notes") {
    const ProjectText read(
        projectOfClip("midi", R"("events": [[3, "91 3C 00"], [0, "91 3C 50"], [1, "91 3C 51"],
                                                               [1, "B1 07 64"], [2, "81 3C 10"]])"));
    CHECK(read.midiClip().sequence->notes ==
          std::vector<Note>{{Beats{0}, Beats{2}, 60, 80, 1, 16}, {Beats{1}, Beats{2}, 60, 81, 1, 64}});
    CHECK(read.midiClip().sequence->events.size() == 1);
    CHECK(read.warnings.empty());
}

TEST_CASE("A note-on that nothing ends lasts to its clip's end with a warning") {
    const ProjectText read(
        projectOfClip("midi", R"("length": 8, "events": [[1, "90 3C 50"], [2, "80 3D 00"]])"));
    CHECK(read.midiClip().sequence->notes == std::vector<Note>{{Beats{1}, Beats{7}, 60, 80}});
    CHECK_THAT(read.warnings.at(0),
               Catch::StartsWith("tracks[0].clips[0].events: a note-on with no note-off"));
}

TEST_CASE("A project's paths may use either slash or be file URLs") {
    CHECK(fileNamedBy(R"("audio\\take 1.wav")") == "/music/song/audio/take 1.wav");
    CHECK(fileNamedBy(R"(".\\..\\kick.wav")") == "/music/kick.wav");
    CHECK(fileNamedBy(R"("audio\new\take.wav")") == "/music/song/audio/new/take.wav");
    CHECK(fileNamedBy(R"("/loops/100%20.wav")") == "/loops/100%20.wav");
    CHECK(fileNamedBy(R"("file:///loops/a%20b%.wav")") == "/loops/a b%.wav");
}

TEST_CASE("A processor id that another track has is renamed along with its automation") {
    const ProjectText read(projectOfTracks(R"(
        {"type": "bus", "effects": [{"id": "a.b", "type": "gain"}]},
        {"type": "bus", "effects": [{"id": "a.b", "type": "gain"}, {"id": "a.b-2", "type": "gain"}],
         "automation": [{"target": "a.b.gainDb"}, {"target": "a.b-2.gainDb"}]})"));
    CHECK(read.track(0).effects.at(0).id == "a.b");
    CHECK(read.track(1).effects.at(0).id == "a.b-3");
    CHECK(read.track(1).automation.at(0).target == "a.b-3.gainDb");
    CHECK(read.track(1).automation.at(1).target == "a.b-2.gainDb");
    CHECK(read.warnings.empty());
}

TEST_CASE("Automation of a choice may name it") {
    const ProjectText read(projectOfTracks(R"({"type": "midi", "instrument": {"id": "s", "type": "synth"},
        "automation": [{"target": "s.waveform", "points": [[0, "saw"]]}]})"));
    CHECK(read.track().automation.at(0).points->at(0).value == 1);
}

TEST_CASE("An unknown parameter is kept with a warning that lists the real ones") {
    const ProjectText read(
        projectOfTracks(R"({"type": "midi", "instrument": {"type": "synth", "params": {"wave": 2}}})"));
    CHECK(read.track().instrument->params.at("wave") == ProcessorSettings::Value(2.0));
    CHECK(read.warnings ==
          Warnings{R"(tracks[0].instrument.params.wave: there is no parameter "wave", so it has )"
                   "no effect (the processor has waveform, sustain)"});
}

TEST_CASE("Automation that can have no effect is kept with a warning") {
    const ProjectText read(projectOfTracks(R"({"type": "bus", "effects": [{"id": "g", "type": "gain"}],
        "automation": [{"target": "volume"}, {"target": "g.level"}, {"target": "pan"}, {"target": "pan"}]})"));
    CHECK(read.track().automation.size() == 4);
    REQUIRE(read.warnings.size() == 3);
    CHECK_THAT(read.warnings[0],
               Catch::StartsWith(R"(tracks[0].automation[0].target: "volume" names nothing)"));
    CHECK_THAT(read.warnings[1], Catch::EndsWith("(the processor has gainDb)"));
    CHECK_THAT(read.warnings[2], Catch::Contains(R"("pan" has more than one lane)"));
}

TEST_CASE("A key that an object has twice gets a warning") {
    const ProjectText read(projectOfTracks(R"({"type": "bus", "pan": 1, "pan": -1})"));
    CHECK(read.track().pan == -1);
    CHECK(read.warnings == Warnings{R"(an object has the key "pan" twice, and the last is used)"});
}

} // namespace stretto::test
