#include "App/Takes/TakeWriter.h"
#include "Support/Signals.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("What a stalled disk makes a take lose becomes silence and the rest stays in time") {
    const TemporaryFolder folder;
    const auto lane =
        std::make_shared<AudioLane>(TrackInput{.channel = 1, .stereo = true}, Frames{0}, Frames{1100});
    const Stereo input = noise(0.5f, 2500);
    const std::array<const float*, 3> inputs{nullptr, input.left.data(), input.right.data()};
    const auto push = [&](int start) {
        lane->push({.clock = Frames{start}, .frames = 500, .inputs = inputs, .offset = start});
    };
    for (const int start : {0, 500, 1000, 1500})
        push(start);
    CHECK(lane->lost() == Frames{1000});

    TakeWriter writer(lane, folder.path(), "a/b", Project{}, testRate);
    REQUIRE(eventually([&] {
        TakeWriter::Progress progress;
        writer.report(progress);
        return progress.clock.end == Frames{1000};
    }));
    push(2000);
    writer.finishAndWait();
    Stereo expected = input;
    std::fill_n(expected.left.begin() + 1000, 1000, 0.0f);
    std::fill_n(expected.right.begin() + 1000, 1000, 0.0f);
    CHECK(sameBits(readStereoFile(folder / "a_b take 1.wav").audio, expected));
}

} // namespace stretto::test
