#include "AudioFixtures.h"
#include "Media/AudioFileInfo.h"
#include "Media/Decoding/StereoReader.h"

#include <FLAC/stream_encoder.h>
#include <catch2/catch.hpp>

#include <random>

using namespace stretto;
using namespace stretto::test;

namespace {

Samples readThrough(media::StereoReader& reader, std::int64_t start, int frames) {
    AudioBuffer buffer(frames);
    reader.read(Frames{start}, buffer.block());
    return sampled([&](std::int64_t frame, int side) { return buffer.block().channels()[side][frame]; }, 0,
                   frames);
}

} // namespace

TEST_CASE("Lossless files come out bit for bit whatever they are called") {
    const int format =
        GENERATE(as<int>{}, wav24, floatWav, wav24 | SF_ENDIAN_BIG, SF_FORMAT_WAVEX | SF_FORMAT_PCM_32,
                 SF_FORMAT_RF64 | SF_FORMAT_DOUBLE, SF_FORMAT_AIFF | SF_FORMAT_PCM_24,
                 SF_FORMAT_AIFF | SF_FORMAT_FLOAT, SF_FORMAT_AIFF | SF_FORMAT_PCM_24 | SF_ENDIAN_LITTLE,
                 SF_FORMAT_W64 | SF_FORMAT_PCM_24, SF_FORMAT_CAF | SF_FORMAT_PCM_24,
                 SF_FORMAT_AU | SF_FORMAT_PCM_24, flac24);
    CAPTURE(format);
    const TemporaryFolder folder;
    const Samples original = sampled(positionSignal, 0, 40'001);
    const Path file = writeSoundFile(folder / "misnamed.mp3", format, original);
    CHECK(largestDifference(playFile(file), original) == 0);
    CHECK(scanAudioFile(file).info.warnings.empty());
}

TEST_CASE("Compressed files play as they decode from start to end") {
    const auto [format, tolerance] =
        GENERATE(table<int, double>({{oggVorbis, 0},
                                     {mp3, 1e-6},
                                     {oggOpus, 1e-5},
                                     {SF_FORMAT_WAV | SF_FORMAT_ULAW, 0},
                                     {SF_FORMAT_WAV | SF_FORMAT_MS_ADPCM, 0},
                                     {SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM, 0},
                                     {SF_FORMAT_AIFF | SF_FORMAT_IMA_ADPCM, 0}}));
    CAPTURE(format);
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "misnamed.wav", format, sampled(sweepSignal, 0, 100'000));
    CHECK(largestDifference(playFile(file), readSoundFile(file)) <= tolerance);
    CHECK(scanAudioFile(file).info.warnings.empty());
}

TEST_CASE("An Opus file that leaves its rate open keeps its treble") {
    const TemporaryFolder folder;
    const Path stated =
        writeSoundFile(folder / "stated.opus", oggOpus, sampled(sineSignal(10'000, 48'000, 0.5), 0, 9600));
    Bytes bytes = readFile(stated);
    // The first page has 47 bytes, with its checksum at 22 and the rate at 40.
    for (const int field : {22, 40})
        std::fill_n(&bytes[field], 4, 0);
    std::uint32_t checksum = 0;
    for (const std::uint32_t byte : std::span(bytes).first(47)) {
        checksum ^= byte << 24;
        for (int bit = 0; bit < 8; ++bit)
            checksum = checksum << 1 ^ (checksum >> 31) * 0x04C11DB7;
    }
    for (int place = 0; place < 4; ++place)
        bytes[22 + place] = static_cast<std::uint8_t>(checksum >> 8 * place);
    CHECK(largestDifference(playFile(folder.write("open.opus", asText(bytes))), readSoundFile(stated)) <=
          1e-5);
}

TEST_CASE("A seek is exact and does not depend on what was read before") {
    const auto [format, rate, tolerance] = GENERATE(table<int, int, double>({{flac24, 48'000, 0},
                                                                             {oggVorbis, 44'100, 0},
                                                                             {mp3, 44'100, 1e-6},
                                                                             {mp3, 8'000, 1e-6},
                                                                             {oggOpus, 48'000, 1e-5},
                                                                             {oggOpus, 16'000, 1e-5}}));
    CAPTURE(format, rate);
    constexpr int length = 120'000;
    constexpr int frames = 3'000;
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "sweep", format, sampled(sweepSignal, 0, length), rate);
    const Samples whole = readSoundFile(file);
    const media::InputFile input(file);
    const media::EncodedAudio audio = media::examine(input);
    REQUIRE(audio.info.frames.value == length);

    media::StereoReader used(input, audio);
    std::mt19937 random(1);
    std::int64_t start = 0;
    for (int seek = 0; seek < 24; ++seek) {
        CAPTURE(start);
        media::StereoReader fresh(input, audio);
        const Samples got = readThrough(used, start, frames);
        CHECK(largestDifference(got, readThrough(fresh, start, frames)) == 0);
        CHECK(largestDifference(got, {whole.begin() + 2 * start, whole.begin() + 2 * (start + frames)}) <=
              tolerance);
        const std::array<std::int64_t, 4> next{static_cast<std::int64_t>(random() % length), start + frames,
                                               start + frames - 400, length};
        start = std::min<std::int64_t>(next[seek % 8 == 7 ? 3 : seek % 3], length - frames);
    }
}

TEST_CASE("A codec that cannot seek is still read at any frame") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "phone.wav", SF_FORMAT_WAV | SF_FORMAT_GSM610,
                                     sampled(sweepSignal, 0, 40'000, 1), 8'000, 1);
    const Samples mono = readSoundFile(file);
    const Samples expected =
        sampled([&](std::int64_t frame, int) { return mono[frame]; }, 0, std::ssize(mono));
    CHECK(largestDifference(playFile(file, 8'000), expected) == 0);
}

TEST_CASE("Samples that are not numbers become silence") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", floatWav, {NAN, 0.5f, INFINITY, -INFINITY, 3, 0});
    CHECK(playFile(file) == Samples{0, 0.5f, 0, 0, 3, 0});
    CHECK(scanAudioFile(file).peak == 3);
    CHECK(scanAudioFile(file).info.warnings.size() == 1);
}

TEST_CASE("Folding down and resampling never overflow to infinity") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "a.wav", floatWav, Samples(600, 3e38f), 48'000, 6);
    const int rate = GENERATE(48'000, 44'100);
    CHECK(std::ranges::all_of(playFile(file, rate), [](float sample) { return std::isfinite(sample); }));
}

TEST_CASE("Channels fold down to where their speakers stand") {
    constexpr float side = 0.70710678f;
    const TemporaryFolder folder;
    // Frame n holds an impulse on channel n, so the frames that come out are the channels' gains.
    const auto impulses = [&](int format, int channels) {
        const auto signal = [](std::int64_t frame, int channel) { return frame == channel ? 1.0f : 0.0f; };
        return writeSoundFile(folder / "a.wav", format, sampled(signal, 0, channels, channels), 48'000,
                              channels);
    };
    CHECK(playFile(impulses(floatWav, 1)) == Samples{1, 1});
    CHECK(playFile(impulses(floatWav, 3)) == Samples{1, 0, 0, 1, side, side});
    CHECK(playFile(impulses(floatWav, 6)) == Samples{1, 0, 0, 1, side, side, 0.5f, 0.5f, side, 0, 0, side});
    CHECK(playFile(impulses(floatWav, 32)).back() == 0.25f);

    std::string labelled = readText(impulses(SF_FORMAT_WAVEX | SF_FORMAT_FLOAT, 3));
    labelled[40] = 0x31; // Front left, back left and back right.
    CHECK(playFile(folder.write("labelled.wav", labelled)) == Samples{1, 0, side, 0, 0, side});
}

TEST_CASE("The second of five Vorbis channels is the centre") {
    const TemporaryFolder folder;
    const auto signal = [](std::int64_t frame, int channel) {
        return channel == 1 ? sweepSignal(frame, 0) : 0;
    };
    const Path file = writeSoundFile(folder / "a.ogg", oggVorbis, sampled(signal, 0, 4'000, 5), 48'000, 5);
    const auto centred = [](std::int64_t frame, int) { return 0.7071f * sweepSignal(frame, 0); };
    CHECK(largestDifference(playFile(file), sampled(centred, 0, 4'000)) < 0.05);
}

TEST_CASE("An MP3 is found behind junk or a large tag or inside a WAV") {
    const TemporaryFolder folder;
    const Path plain = writeSoundFile(folder / "plain", mp3, sampled(sweepSignal, 0, 20'000));
    using namespace std::string_literals;
    const std::string prefix =
        GENERATE("junk \xFF\xFB\x90 that starts like a frame"s + std::string(3'000, 'x'),
                 "ID3\3\0\0\0\x20\0\0"s + std::string(1 << 19, '\xFF'),
                 "RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x55\0\2\0\x80\xBB\0\0\0\0\0\0\1\0\0\0data\0\0\0\0"s);
    CHECK(largestDifference(playFile(folder.write("wrapped", prefix + readText(plain))), playFile(plain)) ==
          0);
}

TEST_CASE("A very short MP3 with a tag at its end is read") {
    const TemporaryFolder folder;
    const Path plain = writeSoundFile(folder / "plain", mp3, sampled(sweepSignal, 0, 500));
    const AudioFileInfo info =
        probeAudioFile(folder.write("tagged", readText(plain) + "TAG" + std::string(125, ' ')));
    CHECK(info.frames.value == 500);
    CHECK(info.warnings.empty());
}

TEST_CASE("Chained Vorbis streams play one after the other") {
    const TemporaryFolder folder;
    const Path first = writeSoundFile(folder / "first", oggVorbis, sampled(sweepSignal, 0, 20'000));
    const Path second = writeSoundFile(folder / "second", oggVorbis, sampled(sweepSignal, 50'000, 20'000));
    Samples expected = readSoundFile(first);
    std::ranges::copy(readSoundFile(second), std::back_inserter(expected));
    CHECK(largestDifference(playFile(folder.write("chain", readText(first) + readText(second))), expected) ==
          0);
}

TEST_CASE("Of chained Opus streams the first plays with a warning") {
    const TemporaryFolder folder;
    const Path first = writeSoundFile(folder / "first", oggOpus, sampled(sweepSignal, 0, 40'000));
    const Path second = writeSoundFile(folder / "second", oggOpus, sampled(sweepSignal, 0, 60'000));
    const Path chain = folder.write("chain", readText(first) + readText(second));
    CHECK(largestDifference(playFile(chain), readSoundFile(first)) < 1e-5);
    CHECK_THAT(probeAudioFile(chain).warnings.at(0), Catch::Contains("only the first"));
}

TEST_CASE("FLAC of an unusual depth in Ogg pages comes out bit for bit") {
    constexpr int frames = 60'000;
    const TemporaryFolder folder;
    const Samples original =
        sampled([](std::int64_t frame, int side) { return 16 * positionSignal(frame, side); }, 0, frames);
    std::vector<std::int32_t> integers;
    for (const float sample : original)
        integers.push_back(static_cast<std::int32_t>(sample * 0x1p19f));
    FLAC__StreamEncoder* encoder = FLAC__stream_encoder_new();
    FLAC__stream_encoder_set_bits_per_sample(encoder, 20);
    FLAC__stream_encoder_init_ogg_file(encoder, (folder / "a.oga").c_str(), nullptr, nullptr);
    FLAC__stream_encoder_process_interleaved(encoder, integers.data(), frames);
    FLAC__stream_encoder_finish(encoder);
    FLAC__stream_encoder_delete(encoder);

    const media::InputFile input(folder / "a.oga");
    media::StereoReader reader(input, media::examine(input));
    CHECK(largestDifference(readThrough(reader, 50'000, 10'000), {original.end() - 20'000, original.end()}) ==
          0);
    CHECK(largestDifference(playFile(folder / "a.oga", 44'100), original) == 0);
}

TEST_CASE("What is not audio is refused with its cause") {
    const TemporaryFolder folder;
    std::mt19937 random(1);
    std::string noise(300'000, 0);
    std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
    const std::string headerless = readText(writeSoundFile(
        folder / "raw", SF_FORMAT_RAW | SF_FORMAT_PCM_16, sampled(sineSignal(100, 48'000, 1e-3), 0, 60'000)));

    for (const std::string& contents :
         {noise, headerless, std::string("\xFF\xFEt"), std::string(9'000, '\xFF')}) {
        const Path file = folder.write("a.mp3", contents);
        CHECK(!looksLikeAudio(file));
        CHECK_THROWS_WITH(probeAudioFile(file), Catch::StartsWith("it is not WAV"));
    }
    CHECK_THROWS_WITH(probeAudioFile(folder.write("empty.wav", "")), "it is empty");
    CHECK_THROWS_WITH(probeAudioFile(folder / "absent.wav"), "no such file or directory");
    CHECK_THROWS_WITH(probeAudioFile(folder.path()), "it is a folder, not a file");
    CHECK(!looksLikeAudio(folder / "absent.wav"));
}
