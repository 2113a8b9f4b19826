#include "Studio.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE_METHOD(Studio, "A song renders the same after converting it to a DAWproject and back") {
    const Path take = writeWav(folder / "take.wav", noise(0.3f, 4800));
    const Path song = folder.write("song.stretto", R"({"version": 1, "tracks": [
        {"type": "audio", "name": "Take", "clips": [{"start": 1, "file": "take.wav", "reversed": true}]}]})");
    const Path exported = folder / "song.dawproject";
    REQUIRE(run({"render", song, "-o", folder / "before.wav"}).status == 0);

    const Outcome outcome = run({"convert", song, "-o", exported});
    CHECK(outcome.status == 0);
    CHECK(outcome.err ==
          "warning: " + exported.string() + ": reversed clips are rendered to new audio (in \"Take\")\n");
    std::filesystem::remove(take);
    CHECK_THAT(run({"info", exported, "--json"}).out, Catch::Contains(R"("kind":"project")"));

    REQUIRE(run({"convert", exported, "-o", folder / "back.stretto"}).status == 0);
    for (const Path& source : {exported, folder / "back.stretto"}) {
        REQUIRE(run({"render", source, "-o", folder / "after.wav"}).status == 0);
        CHECK(sameBits(readStereoFile(folder / "after.wav").audio,
                       readStereoFile(folder / "before.wav").audio));
    }
}

} // namespace stretto::test
