#include "Media/AudioFileInfo.h"
#include "Media/GrowingWav.h"
#include "Support/FileSizeLimit.h"
#include "Support/TestFiles.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("A growing WAV file is whole after each step and past the limit of its format and on a full disk") {
    const TemporaryFolder folder;
    const Path file = folder / "take.wav";
    GrowingWav wav(GrowingFile::create(file), 44'100, 2, 2000);
    CHECK(GrowingFile::create(file) == nullptr);

    Stereo expected;
    const auto checkWhole = [&] {
        CHECK(sameBits(readStereoFile(file).audio, expected));
        const AudioFileInfo info = probeAudioFile(file);
        CHECK(info.frames.value == std::ssize(expected.left));
        CHECK(info.sampleRate == 44'100);
        CHECK(info.warnings.empty());
    };
    for (int step = 1; step <= 4; ++step) {
        Samples both;
        for (const float sample : sine(step * 1000, 1.5, 100)) {
            both.insert(both.end(), {sample, -sample});
            expected.left.push_back(sample);
            expected.right.push_back(-sample);
        }
        wav.append(both);
        checkWhole();
        CHECK(readText(file).substr(0, 4) == (step <= 2 ? "RIFF" : "RF64"));
    }

    const auto size = file_size(file);
    {
        const FileSizeLimit full(size + 101);
        CHECK_THROWS_WITH(wav.append(Samples(200)), Catch::Contains("take.wav"));
    }
    CHECK(file_size(file) == size);
    checkWhole();
}

} // namespace stretto::test
