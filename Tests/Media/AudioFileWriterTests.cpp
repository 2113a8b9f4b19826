#include "AudioFixtures.h"
#include "Media/AudioFileInfo.h"
#include "Media/Encoding/Encoder.h"

#include <catch2/catch.hpp>
#include <sys/resource.h>

#include <csignal>

using namespace stretto;
using namespace stretto::test;

namespace {

AudioLevels exportSamples(const Path& file, const AudioFileSettings& settings, const Samples& samples,
                          int blockFrames = 512) {
    AudioFileWriter writer(file, settings);
    AudioBuffer buffer(blockFrames);
    for (auto next = samples.begin(); next != samples.end();) {
        const AudioBlock block =
            buffer.first(std::min(blockFrames, static_cast<int>(samples.end() - next) / 2));
        for (int frame = 0; frame < block.frames; ++frame) {
            block.left[frame] = *next++;
            block.right[frame] = *next++;
        }
        writer.write(block);
    }
    return writer.finish();
}

auto everyKindOfFile() {
    return Catch::Generators::values<AudioFileSettings>({{AudioFormat::wav, 44'100, BitDepth::int16},
                                                         {AudioFormat::wav, 96'000, BitDepth::int24},
                                                         {AudioFormat::wav, 48'000, BitDepth::float32},
                                                         {AudioFormat::flac, 48'000, BitDepth::int16},
                                                         {AudioFormat::flac, 88'201, BitDepth::int24},
                                                         {AudioFormat::ogg, 44'100},
                                                         {AudioFormat::mp3, 48'000}});
}

/// While it lives, no file can grow past a size, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        ::getrlimit(RLIMIT_FSIZE, &original_);
        const rlimit limit{bytes, original_.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FileSizeLimit() {
        ::setrlimit(RLIMIT_FSIZE, &original_);
        std::signal(SIGXFSZ, handler_);
    }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

private:
    void (*handler_)(int);
    rlimit original_{};
};

} // namespace

TEST_CASE("An extension in any case names the format to write") {
    CHECK(audioFormatOf("a.b/Mix.WAV") == AudioFormat::wav);
    CHECK(audioFormatOf("mix.Flac") == AudioFormat::flac);
    CHECK(audioFormatOf("mix.ogg") == AudioFormat::ogg);
    CHECK(audioFormatOf("mix.mp3") == AudioFormat::mp3);
    CHECK(!audioFormatOf("mix.wav.txt"));
}

TEST_CASE("Every kind of file holds its audio in time and in the same bytes at any block size") {
    const AudioFileSettings settings = GENERATE(everyKindOfFile());
    CAPTURE(settings.format, settings.depth);
    const TemporaryFolder folder;
    const Samples original = sampled(sweepSignal, 0, 20'001);
    CHECK(exportSamples(folder / "a", settings, original, 37).frames.value == 20'001);
    exportSamples(folder / "b", settings, original, 30'000);
    CHECK((readText(folder / "a") == readText(folder / "b")));

    const bool lossy = settings.format == AudioFormat::ogg || settings.format == AudioFormat::mp3;
    Samples decoded = readSoundFile(folder / "a");
    CHECK(largestDifference(decoded, original) < (lossy ? 0.03 : 1.5 / 32'768));
    CHECK(probeAudioFile(folder / "a").sampleRate == settings.sampleRate);
    CHECK(scanAudioFile(folder / "a").info.warnings.empty());
}

TEST_CASE("A file of no frames or very few is valid") {
    const AudioFileSettings settings = GENERATE(everyKindOfFile());
    const int frames = GENERATE(0, 1, 100);
    CAPTURE(settings.format, settings.depth, frames);
    const TemporaryFolder folder;
    CHECK(!exportSamples(folder / "a", settings, sampled(sweepSignal, 0, frames)).lufs);
    const AudioFileInfo info = scanAudioFile(folder / "a").info;
    CHECK(info.frames.value == frames);
    CHECK(info.warnings.empty());
}

TEST_CASE("24 bits are written bit for bit and overs clip and are counted") {
    const AudioFormat format = GENERATE(AudioFormat::wav, AudioFormat::flac);
    const TemporaryFolder folder;
    constexpr float top = 1 - 0x1p-23f;
    Samples exact =
        sampled([](std::int64_t frame, int side) { return positionSignal(frame * 839, side); }, 0, 9'990);
    exact.insert(exact.end(), {top, -1});
    CHECK(exportSamples(folder / "a", {format}, exact).clippedSamples == 0);
    CHECK(largestDifference(readSoundFile(folder / "a"), exact) == 0);

    const AudioLevels levels = exportSamples(folder / "a", {format}, {1.5f, -1e9f, 1, NAN});
    CHECK(levels.clippedSamples == 2);
    CHECK(levels.peak == 1e9f);
    CHECK(readSoundFile(folder / "a") == Samples{top, -1, top, 0});
}

TEST_CASE("A float WAV keeps overs and holds nothing but its audio") {
    const TemporaryFolder folder;
    CHECK(exportSamples(folder / "a", {.depth = BitDepth::float32}, {2, -0.5f}).clippedSamples == 0);
    CHECK(toHex(readFile(folder / "a")) ==
          "52 49 46 46 3A 00 00 00 57 41 56 45 66 6D 74 20 12 00 00 00 03 00 02 00 80 BB 00 00 00 DC 05 00 "
          "08 00 20 00 00 00 66 61 63 74 04 00 00 00 01 00 00 00 64 61 74 61 08 00 00 00 00 00 00 40 00 00 "
          "00 BF");
}

TEST_CASE("An integer WAV has the plain header of 44 bytes") {
    const TemporaryFolder folder;
    exportSamples(folder / "a", {}, {0.5f, -0.5f});
    CHECK(toHex(readFile(folder / "a")) ==
          "52 49 46 46 2A 00 00 00 57 41 56 45 66 6D 74 20 10 00 00 00 01 00 02 00 80 BB 00 00 00 65 04 00 "
          "06 00 18 00 64 61 74 61 06 00 00 00 00 00 40 00 00 C0");
}

TEST_CASE("A WAV that outgrows RIFF becomes RF64") {
    const BitDepth depth = GENERATE(BitDepth::int24, BitDepth::float32);
    const TemporaryFolder folder;
    const Samples original = sampled(positionSignal, 0, 300'000);
    media::OutputFile file(folder / "a");
    const auto encoder = media::makeWavEncoder(file, {.depth = depth}, 1'500'000);
    for (std::size_t start = 0; start < original.size(); start += 10'000)
        encoder->write(std::span(original).subspan(start, 10'000));
    encoder->finish();
    file.commit();
    CHECK(readText(folder / "a").starts_with("RF64"));
    CHECK(largestDifference(readSoundFile(folder / "a"), original) == 0);
    CHECK(largestDifference(playFile(folder / "a"), original) == 0);
}

TEST_CASE("The error at 16 bits has no bias and the same power at any level") {
    const float steps = GENERATE(0.0f, 0.25f, 0.5f, -100.3f);
    const TemporaryFolder folder;
    exportSamples(folder / "a", {.depth = BitDepth::int16}, Samples(100'000, steps / 32'768));
    double sum = 0;
    double power = 0;
    for (const float sample : readSoundFile(folder / "a")) {
        const double error = sample * 32'768.0 - steps;
        sum += error;
        power += error * error;
    }
    CHECK(sum / 100'000 == Approx(0).margin(0.01));
    // A twelfth from rounding, and a sixth from triangular dither.
    CHECK(power / 100'000 == Approx(0.25).margin(0.01));
}

TEST_CASE("A stereo tone of 1 kHz at -23 dB measures -23 LUFS") {
    const TemporaryFolder folder;
    const Samples tone = sampled(sineSignal(1'000, 48'000, std::pow(10, -23.0 / 20)), 0, 48'000);
    CHECK(exportSamples(folder / "a", {}, tone).lufs.value() == Approx(-23).margin(0.1));
    CHECK(!exportSamples(folder / "a", {}, Samples(96'000)).lufs);
}

TEST_CASE("Settings that a format cannot hold are refused and leave no file") {
    const TemporaryFolder folder;
    const auto [settings, advice] = GENERATE(table<AudioFileSettings, std::string>(
        {{AudioFileSettings{AudioFormat::flac, 48'000, BitDepth::float32}, "16 or 24 bits"},
         {AudioFileSettings{AudioFormat::mp3, 96'000}, "44100, 48000 Hz"},
         {AudioFileSettings{AudioFormat::ogg, 384'000}, "up to 200000 Hz"},
         {AudioFileSettings{AudioFormat::wav, 0}, "from 8000 to 384000 Hz"}}));
    CHECK_THROWS_WITH(AudioFileWriter(folder / "mix", settings),
                      Catch::Contains("mix: ") && Catch::Contains(advice));
    CHECK(folder.names().empty());
}

TEST_CASE("A full disk is an error and leaves the old file as it was") {
    const AudioFileSettings settings = GENERATE(everyKindOfFile());
    const TemporaryFolder folder;
    const Samples original = sampled(sweepSignal, 0, 20'000);
    exportSamples(folder / "mix", settings, original);
    const std::size_t needed = sizeOfFile(folder / "mix");
    folder.write("mix", "the last mix");

    for (const std::size_t room : {std::size_t{10}, needed / 2, needed - 1}) {
        const auto exportWithoutRoom = [&] {
            const FileSizeLimit limit(room);
            exportSamples(folder / "mix", settings, original);
        };
        CHECK_THROWS_WITH(exportWithoutRoom(), Catch::EndsWith("mix: file too large"));
    }
    CHECK(folder.names() == std::vector<std::string>{"mix"});
    CHECK(readText(folder / "mix") == "the last mix");
}
