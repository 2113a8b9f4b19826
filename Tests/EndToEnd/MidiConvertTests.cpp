#include "Studio.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE_METHOD(Studio,
                 "Convert writes a project as a MIDI file of either format and says what it left out") {
    const Path project = folder.write("song.stretto", R"({"version": 1, "tracks": [
        {"type": "metatrack", "speed": 0.5, "pitch": 7, "children": [
            {"type": "midi", "name": "Lead", "effects": [{"type": "reverb"}],
             "clips": [{"start": 1, "length": 4, "notes": [[0, 1, 60, 96, 1]]}]}]}]})");
    const Outcome outcome = run({"convert", project, "-o", folder / "one.MID"});
    CHECK(outcome.status == 0);
    CHECK(outcome.err == "warning: " + (folder / "one.MID").string() +
                             ": a MIDI file cannot hold the effects and sends of \"Lead\"\n");
    CHECK_THAT(Process({"midicsv", folder / "one.MID"}).wait().out,
               Catch::Contains("Header, 1, 2, 480") &&
                   Catch::Contains("2, 960, Note_on_c, 0, 67, 96\n2, 1920, Note_off_c, 0, 67, 64"));

    CHECK_THAT(run({"convert", folder / "one.MID", "-o", folder / "one.MID"}).err,
               Catch::Contains("the output would replace it"));
    REQUIRE(run({"convert", folder / "one.MID", "-o", folder / "zero.midi", "--midi-format", "0"}).status ==
            0);
    CHECK_THAT(Process({"midicsv", folder / "zero.midi"}).wait().out,
               Catch::Contains("Header, 0, 1, 480") && Catch::Contains("1, 960, Note_on_c, 0, 67, 96"));

    CHECK(run({"convert", project, "-o", folder / "two.mid", "--midi-format", "2"}).status == 2);
    CHECK(run({"convert", project, "-o", folder / "two.stretto", "--midi-format", "0"}).status == 2);
    CHECK(run({"convert", project, "-o", folder / "absent" / "two.mid"}).status == 1);
}

} // namespace stretto::test
