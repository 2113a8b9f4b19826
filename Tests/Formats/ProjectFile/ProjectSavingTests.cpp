#include "Model/Edits.h"
#include "ProjectText.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Project projectPlaying(const Path& file) {
    return withTrackAdded({}, {.clips = {{.content = AudioClip{.file = file}}}});
}

} // namespace

TEST_CASE("A saved project leaves out its defaults") {
    CHECK(writeProject({}, songFolder) == "{\n  \"version\": 1,\n  \"tracks\": []\n}\n");
}

TEST_CASE("A typed clip that has lost all its notes does not get them back from a save") {
    CHECK(ProjectText(projectOfClip("midi", R"("notation": "1 2 3")")).midiClip().sequence->notes.size() ==
          3);
    const ProjectText emptied(projectOfClip("midi", R"("length": 4, "notes": [], "notation": "1 2 3")"));
    CHECK(ProjectText(emptied.saved()).midiClip().sequence->notes.empty());
}

TEST_CASE("A saved path is relative unless it shares only the root with the project") {
    const auto [file, stored] = GENERATE(table<std::string, std::string>({
        {"/music/song/takes/1.wav", "takes/1.wav"},
        {"/music/kick.wav", "../kick.wav"},
        {"/musical/kick.wav", "/musical/kick.wav"},
        {"/music/song/AC\\DC 100%.wav", "file://./AC%5CDC%20100%25.wav"},
        {"/music/song/caf\xE9.wav", "file://./caf%E9.wav"},
        {"/usr/caf\xE9.wav", "file:///usr/caf%E9.wav"},
    }));
    const std::string saved = writeProject(projectPlaying(file), GENERATE("/music/song", "/music/song/"));
    CHECK_THAT(saved, Catch::Contains(R"("file": ")" + stored + '"'));
    CHECK(ProjectText(saved).project == projectPlaying(file));
}

TEST_CASE("A project that is moved with its audio finds it") {
    const std::string saved = writeProject(projectPlaying("/home/old/takes/1.wav"), "/home/old");
    CHECK(ProjectText(saved).project == projectPlaying("/music/song/takes/1.wav"));
}

TEST_CASE("Saved text is escaped and is always UTF-8") {
    CHECK_THAT(writeProject({.name = "\"\\\n\x01"}, songFolder),
               Catch::Contains(R"("name": "\"\\\n\u0001",)"));
    CHECK_THAT(writeProject({.name = "caf\xE9"}, songFolder), Catch::Contains(R"("name": "café",)"));
}

TEST_CASE("A number that JSON cannot hold is saved as its default") {
    const Project project = withTrackAdded({}, {.pan = std::nan("")});
    CHECK(ProjectText(writeProject(project, songFolder)).track().pan == 0);
}

TEST_CASE("Unknown keys survive a save in every kind of object") {
    const ProjectText read(R"({"version": 1, "x": 1, "tempo": [{"x": 2}], "meter": [{"beat": -1, "x": 3}],
        "loop": {"x": 4}, "master": {"x": 5}, "tracks": [
        {"type": "midi", "x": 6, "clips": [{"x": 7}], "instrument": {"type": "synth", "x": 8}},
        {"type": "audio", "clips": [{"file": "a", "x": 9}, {"metatrack": "m", "x": 10}],
         "sends": [{"bus": "b", "x": 11}], "automation": [{"target": "pan", "x": 12}]},
        {"id": "m", "type": "metatrack"}, {"id": "b", "type": "bus", "speed": 99, "instrument": "x"}]})");
    for (int mark = 1; mark <= 12; ++mark)
        CHECK_THAT(read.saved(), Catch::Matches(fmt::format(R"([\s\S]*"x": {}\D[\s\S]*)", mark)));
    CHECK_THAT(read.saved(), Catch::Contains(R"("speed": 99)") && Catch::Contains(R"("instrument": "x")"));
    CHECK(read.warnings.empty());
}

TEST_CASE("A processor of an unknown type is saved whole with no warning") {
    const std::string effect =
        R"({"id": "v", "type": "vocoder", "params": {"a": 1e+30, "b": "c", "d": [true,null]}, "file": [1]})";
    const ProjectText read(projectOfTracks(R"({"type": "bus", "effects": [)" + effect +
                                           R"(], "automation": [{"target": "v.any.thing"}]})"));
    CHECK_THAT(read.saved(), Catch::Contains(effect));
    CHECK(read.warnings.empty());
}

TEST_CASE("Odd but readable projects are saved as ones that read the same") {
    const std::string tracks =
        GENERATE(R"({"type": "audio", "clips": [{"file": "../song"}, {"file": "takes/"}, {"file": "/"}]})",
                 R"({"type": "bus", "effects": [{"type": "gain"}],
            "automation": [{"target": "gain1.gainDb", "points": [[0, 999]]}]})",
                 R"({"type": "bus", "effects": [{"id": "g", "type": "gain"}]},
           {"type": "bus", "effects": [{"id": "g", "type": "gain"}],
            "automation": [{"target": "g-2.gainDb", "points": [[0, 999]]}]})");
    const ProjectText read(projectOfTracks(tracks));
    CHECK(ProjectText(read.saved()).project == read.project);
}

TEST_CASE("An edit replaces an unknown key of the same name") {
    const ProjectText read(projectOfTracks(R"({"id": "a", "type": "audio", "port": "old"})"));
    const Project edited = withTrack(read.project, "a", [](Track& track) {
        track.type = TrackType::midi;
        track.port = "new";
    });
    CHECK(ProjectText(writeProject(edited, songFolder)).track().port == "new");
}

} // namespace stretto::test
