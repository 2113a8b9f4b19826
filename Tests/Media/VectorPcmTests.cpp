#include "Media/AudioPool.h"
#include "Support/InstructionSets.h"
#include "Support/Signals.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>
#include <sndfile.hh>

namespace stretto::test {

TEST_CASE("Plain PCM plays as libsndfile reads it with every instruction set") {
    constexpr int frames = 17'001;
    const int encoding = GENERATE(as<int>{}, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24, SF_FORMAT_FLOAT);
    const int channels = GENERATE(1, 2);
    const TemporaryFolder folder;
    const Path file = folder / "take.wav";
    Samples stored = noise(1, frames * channels).left;
    SndfileHandle(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | encoding, channels, testRate)
        .writef(stored.data(), frames);
    SndfileHandle(file.c_str()).readf(stored.data(), frames);
    Stereo expected;
    for (std::size_t frame = 3; frame < frames; ++frame) {
        expected.left.push_back(stored[frame * channels]);
        expected.right.push_back(stored[frame * channels + channels - 1]);
    }

    withEachInstructionSet([&](const char* name) {
        CAPTURE(name, encoding, channels);
        AudioPool pool;
        const auto source = pool.open(file, testRate);
        pool.setCues({{source, {{}, Frames{frames}}}}, testRate);
        REQUIRE(pool.prepare({{}, Frames{frames}}, std::chrono::minutes(1)));
        Stereo heard{Samples(frames - 3), Samples(frames - 3)};
        CHECK(source->read(Frames{3}, {heard.left.data(), heard.right.data(), frames - 3}));
        CHECK(sameBits(heard, expected));
    });
}

} // namespace stretto::test
