#include "ProjectText.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

std::string projectError(const std::string& text) {
    try {
        return fmt::format("it was read, with {} tracks", ProjectText(text).project.tracks().size());
    } catch (const Error& error) {
        return error.what();
    }
}

std::string timesOver(std::string_view text, int count) {
    std::string all;
    for (int copy = 0; copy < count; ++copy)
        all += text;
    return all;
}

std::string trackError(const std::string& members) {
    return projectError(projectOfTracks("{" + members + "}"));
}

std::string settingError(const std::string& member) {
    return projectError(R"({"version": 1, "tracks": [], )" + member + "}");
}

} // namespace

TEST_CASE("A project's syntax error gives its line and column") {
    const std::string end = GENERATE("\n", "\r\n", "\r");
    CHECK(projectError("{" + end + R"( "version": 1,)" + end + R"( "é": x})") ==
          "line 3, column 7: expected a number, true, false, null, or text in double quotes");
}

TEST_CASE("Common slips in a project's syntax are named") {
    CHECK(projectError(R"({"a": [1,]})") == "line 1, column 10: there is a comma with nothing after it");
    CHECK(projectError(R"({"a": 1,})") == "line 1, column 9: there is a comma with nothing after it");
    CHECK_THAT(projectError(R"({"a": "audio\cello"})"), Catch::StartsWith("line 1, column 14: a backslash"));
    CHECK_THAT(projectError(R"({"a": "c:\users"})"), Catch::Contains("a backslash"));
    CHECK_THAT(projectError("{\"a\": \"open,\n}"),
               Catch::StartsWith("line 1, column 13: the text has no closing"));
    CHECK_THAT(projectError(R"({"a": 1e999})"), Catch::EndsWith("the number is too large"));
    CHECK_THAT(projectError(R"({"a": [1)"), Catch::StartsWith("line 1, column 9: unexpected end of input"));
    CHECK_THAT(projectError(""), Catch::StartsWith("line 1, column 1: unexpected end of input"));
}

TEST_CASE("A project of a newer version is refused by name") {
    CHECK(projectError(R"({"version": 7, "tracks": "changed"})") ==
          "the project is in version 7 of the format, and needs a newer Stretto: this one reads version 1");
}

TEST_CASE("A project needs a version and tracks and their types") {
    CHECK(projectError("[]") == "expected an object in { }, but found a list of 0");
    CHECK_THAT(projectError(R"({"tracks": []})"), Catch::StartsWith("version: expected the number 1"));
    CHECK_THAT(projectError(R"({"version": 0, "tracks": []})"), Catch::StartsWith("version: expected"));
    CHECK(projectError(R"({"version": 1})") == "tracks: expected a list of tracks in [ ], but found nothing");
    CHECK(trackError("") ==
          R"(tracks[0].type: expected one of "audio", "midi", "metatrack", "bus", but found nothing)");
    CHECK_THAT(trackError(R"("type": "bus", "effects": [{}])"),
               Catch::StartsWith("tracks[0].effects[0].type: "));
}

TEST_CASE("A wrong setting of a project gives its path and what is allowed") {
    CHECK(settingError(R"("sampleRate": 44.1)") ==
          "sampleRate: expected a whole number from 8000 to 384000, but found 44.1");
    CHECK(settingError(R"("tempo": [{}, {"bpm": 0}])") ==
          "tempo[1].bpm: expected a number from 1 to 60000000, but found 0");
    CHECK(settingError(R"("meter": [{"denominator": 6}])") ==
          "meter[0].denominator: expected a power of two up to 128, but found 6");
    CHECK(settingError(R"("master": {"volumeDb": 61})") ==
          "master.volumeDb: expected a number up to 60, but found 61");
    CHECK(settingError(R"("loop": {"enabled": "yes"})") ==
          R"(loop.enabled: expected true or false, but found "yes")");
    CHECK(settingError(R"("name": 5)") == "name: expected text in double quotes, but found 5");
    CHECK(settingError(R"("tempo": {})") == "tempo: expected a list in [ ], but found an object");
    CHECK_THAT(settingError(R"("tempo": ")" + timesOver("é", 99) + '"'),
               Catch::EndsWith('"' + timesOver("é", 29) + "…"));
}

TEST_CASE("A wrong value in a clip gives its path and what is allowed") {
    const auto [members, message] = GENERATE(table<std::string, std::string>({
        {R"("notes": [[0, 1, 60], [0, 1, 128]])", "notes[1][2]: expected a whole number from 0 to 127"},
        {R"("notes": [[0, 1, 60.5]])", "notes[0][2]: expected a whole number"},
        {R"("notes": [[0, 1, 60, 0]])", "notes[0][3]: expected a whole number from 1 to 127"},
        {R"("notes": [[0, 1, 60, 9, 0]])", "notes[0][4]: expected a whole number from 1 to 16"},
        {R"("notes": [[0, -1, 60]])", "notes[0][1]: expected a number from 0 to 1e+12"},
        {R"("notes": [[0, 1]])", "notes[0]: expected [start, length, pitch]"},
        {R"("notes": [0, 1, 60])", "notes[0]: expected [start, length, pitch]"},
        {R"("start": 1e13)", "start: expected a number from -1e+12 to 1e+12"},
        {R"("events": [[0, "B0 7"]])", "events[0][1]: expected bytes in hex"},
        {R"("events": [[0, "F0 01"]])", "events[0][1]: expected one whole MIDI message, but the sysex"},
        {R"("metaEvents": [[0, 89, "C major"]])", "metaEvents[0][2]: expected bytes in hex"},
    }));
    CHECK_THAT(projectError(projectOfClip("midi", members)),
               Catch::StartsWith("tracks[0].clips[0]." + message));
}

TEST_CASE("A processor's parameters and their automation are checked against its table") {
    const std::string synth = R"("type": "midi", "instrument": {"id": "s", "type": "synth", "params": )";
    CHECK(trackError(synth + R"({"sustain": 2}})") ==
          "tracks[0].instrument.params.sustain: expected a number from 0 to 1, but found 2");
    CHECK(trackError(synth + R"({"waveform": "pulse"}})") ==
          R"(tracks[0].instrument.params.waveform: expected one of "sine", "saw", but found "pulse")");
    CHECK(trackError(synth + R"({}}, "automation": [{"target": "s.sustain", "points": [[0, -1]]}])") ==
          "tracks[0].automation[0].points[0][1]: expected a number from 0 to 1, but found -1");
    CHECK_THAT(trackError(R"("type": "bus", "automation": [{"target": "pan", "points": [[0, 0, "log"]]}])"),
               Catch::StartsWith(R"(tracks[0].automation[0].points[0][2]: expected one of "linear")"));
}

TEST_CASE("A wrong loop or tempo of a clip and a broken freeze are refused by name") {
    CHECK(projectError(projectOfClip("audio", R"("metatrack": "a", "loopLength": 0)")) ==
          "tracks[0].clips[0].loopLength: expected a number above 0, but found 0");
    CHECK_THAT(projectError(projectOfClip("audio", R"("file": "a", "bpm": 0)")),
               Catch::StartsWith("tracks[0].clips[0].bpm: expected a number from 1"));
    CHECK_THAT(trackError(R"("type": "midi", "frozen": {})"),
               Catch::StartsWith("tracks[0].frozen.file: expected"));
}

TEST_CASE("Music in a place where it would not be heard is refused") {
    CHECK(trackError(R"("type": "bus", "clips": [{}])") ==
          "tracks[0].clips: only audio and MIDI tracks can hold clips");
    CHECK_THAT(trackError(R"("type": "metatrack", "clips": [{}])"), Catch::StartsWith("tracks[0].clips: "));
    CHECK_THAT(trackError(R"("type": "metatrack", "tracks": [{}])"), Catch::EndsWith(R"(go in "children")"));
    CHECK_THAT(trackError(R"("type": "audio", "children": [{}])"), Catch::StartsWith("tracks[0].children: "));
    CHECK_THAT(settingError(R"("master": {"children": [{}]})"), Catch::StartsWith("master.children: "));
    CHECK_THAT(projectError(projectOfClip("audio", R"("notes": [])")), Catch::EndsWith(R"(type is "midi")"));
    CHECK_THAT(projectError(projectOfClip("midi", R"("file": "a")")), Catch::EndsWith(R"(type is "audio")"));
    CHECK_THAT(projectError(projectOfClip("audio", R"("file": "a", "metatrack": "b")")),
               Catch::Contains("either"));
}

TEST_CASE("A project's repeated ids and broken references are refused") {
    CHECK(projectError(projectOfTracks(R"({"id": "a", "type": "bus"}, {"id": "a", "type": "midi"})")) ==
          R"(tracks[1].id: another track already has the id "a")");
    CHECK_THAT(
        trackError(R"("type": "bus", "effects": [{"id": "a", "type": "x"}, {"id": "a", "type": "y"}])"),
        Catch::StartsWith("tracks[0].effects[1].id: another processor"));
    CHECK(
        projectError(projectOfTracks(R"({"type": "bus"}, {"type": "midi", "sends": [{"bus": "track1"}]})")) ==
        R"(tracks[1].sends[0].bus: no bus has the id "track1")");
    CHECK(trackError(R"("id": "a", "type": "audio", "clips": [{"metatrack": "a"}])") ==
          R"(tracks[0].clips[0].metatrack: no metatrack has the id "a")");
    CHECK_THAT(trackError(R"("id": "a", "type": "bus", "sends": [{"bus": "a"}])"),
               Catch::EndsWith("cycle: a → a"));
}

TEST_CASE("A project file is read up to each limit and refused past it") {
    const auto lists = [](int depth) {
        return settingError(R"("x": )" + timesOver("[", depth) + timesOver("]", depth));
    };
    CHECK(lists(255) == "it was read, with 0 tracks");
    CHECK(lists(256) == "the JSON is nested more than 256 deep, which is the limit");
    CHECK(lists(200'000) == lists(256));

    const auto metatracks = [](int depth) {
        return projectError(projectOfTracks(timesOver(R"({"type": "metatrack", "children": [)", depth) +
                                            timesOver("]}", depth)));
    };
    CHECK(metatracks(32) == "it was read, with 1 tracks");
    CHECK_THAT(metatracks(33), Catch::StartsWith("metatracks are nested more than 32 deep"));
    CHECK(metatracks(5'000) == "metatracks are nested more than 32 deep, which is the limit");

    const auto buses = [](int count) {
        return projectError(
            projectOfTracks(timesOver(R"({"type": "bus"},)", count - 1) + R"({"type": "bus"})"));
    };
    CHECK(buses(10'000) == "it was read, with 10000 tracks");
    CHECK(buses(10'001) == "the project has more than 10,000 tracks, which is the limit");
}

TEST_CASE("Too many clips are refused before the rest of the file is looked at") {
    const auto clips = [](const std::string& clip, int count) {
        return projectError(R"({"tracks": [{"clips": [)" + timesOver(clip + ",", count) + " nonsense");
    };
    CHECK(clips("{}", 2'000'001) == "the project has more than 2 million clips, which is the limit");
    CHECK_THAT(clips(R"({"metatrack": "a"})", 10'000), Catch::Contains("more than 10,000 tracks"));
    CHECK_THAT(clips(R"({"metatrack": "a"})", 9'999), Catch::StartsWith("line 1"));
}

TEST_CASE("A freeze that still sends to a deleted bus opens without that send") {
    const Project project = ProjectText(projectOfTracks(R"({"type": "bus", "id": "room"},
        {"type": "midi", "frozen": {"file": "a", "sends": {"hall": "b", "room": "c"}}})"))
                                .project;
    const auto sends = project.tracks().at(1)->frozen.value().sends;
    CHECK(sends.size() == 1);
    CHECK(sends.contains("room"));
}

} // namespace stretto::test
