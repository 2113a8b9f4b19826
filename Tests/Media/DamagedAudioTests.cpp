#include "AudioFixtures.h"
#include "Media/AudioFileInfo.h"

#include <catch2/catch.hpp>
#include <fcntl.h>
#include <unistd.h>

#include <random>

using namespace stretto;
using namespace stretto::test;

namespace {

std::string stderrDuring(const TemporaryFolder& folder, const std::function<void()>& work) {
    const int original = ::dup(STDERR_FILENO);
    const int capture = ::creat((folder / "stderr").c_str(), 0600);
    ::dup2(capture, STDERR_FILENO);
    CHECK_NOTHROW(work());
    ::dup2(original, STDERR_FILENO);
    ::close(capture);
    ::close(original);
    return readText(folder / "stderr");
}

} // namespace

TEST_CASE("A file that is cut off keeps the audio that is there") {
    const int format = GENERATE(as<int>{}, wav24, SF_FORMAT_RF64 | SF_FORMAT_PCM_24,
                                SF_FORMAT_AIFF | SF_FORMAT_PCM_24, flac24, oggVorbis, oggOpus, mp3);
    CAPTURE(format);
    const TemporaryFolder folder;
    const Path whole = writeSoundFile(folder / "whole", format, sampled(sweepSignal, 0, 150'000));
    const std::string bytes = readText(whole);
    const Path cut = folder.write("cut", bytes.substr(0, bytes.size() * 4 / 5 + 1));

    CHECK_THAT(probeAudioFile(cut).warnings.at(0), Catch::Contains("cut off"));
    const Samples kept = playFile(cut);
    CHECK(kept.size() / 2 > 75'000);
    CHECK(kept.size() / 2 < 150'000);
    Samples expected = playFile(whole);
    expected.resize(kept.size());
    CHECK(largestDifference(kept, expected) == 0);
}

TEST_CASE("A recording that was never closed keeps all of its audio") {
    const auto [format, chunk, sizeOffset, sizeWidth] =
        GENERATE(table<int, std::string, int, int>({{wav24, "data", 4, 4},
                                                    {SF_FORMAT_AIFF | SF_FORMAT_PCM_24, "SSND", 4, 4},
                                                    {SF_FORMAT_RF64 | SF_FORMAT_PCM_24, "ds64", 8, 24}}));
    const char filler = GENERATE('\0', '\xFF');
    CAPTURE(format, filler);
    const TemporaryFolder folder;
    const Samples original = sampled(positionSignal, 0, 1'000);
    std::string bytes = readText(writeSoundFile(folder / "closed", format, original));
    bytes.replace(4, 4, 4, filler);
    bytes.replace(bytes.find(chunk) + sizeOffset, sizeWidth, sizeWidth, filler);
    const Path file = folder.write("unclosed", bytes);
    CHECK(largestDifference(playFile(file), original) == 0);
    CHECK(probeAudioFile(file).warnings.size() == 1);
}

TEST_CASE("Chunks after an empty recording are not taken for audio") {
    const TemporaryFolder folder;
    using namespace std::string_literals;
    const std::string empty = readText(writeSoundFile(folder / "empty", wav24, {}));
    const AudioFileInfo info = probeAudioFile(folder.write("tagged", empty + "LIST\4\0\0\0INFO"s));
    CHECK(info.frames.value == 0);
    CHECK(info.warnings.empty());
}

TEST_CASE("A chunk of odd size is passed over with or without its padding") {
    const TemporaryFolder folder;
    using namespace std::string_literals;
    const Samples original = sampled(positionSignal, 0, 100);
    std::string bytes = readText(writeSoundFile(folder / "plain", wav24, original));
    bytes.insert(bytes.find(GENERATE("fmt ", "data")), "note\3\0\0\0abc"s + GENERATE(""s, "\0"s, " "s));
    CHECK(playFile(folder.write("odd", bytes)) == original);
}

TEST_CASE("A WAV that outgrew its 32-bit size keeps its whole length") {
    const TemporaryFolder folder;
    const Path file = writeSoundFile(folder / "long.wav", floatWav, Samples(200));
    std::filesystem::resize_file(file, sizeOfFile(file) + (std::size_t{1} << 32));
    CHECK(probeAudioFile(file).frames.value == 100 + (1 << 29));
}

TEST_CASE("24 bits in slots of 4 bytes are read from whichever end holds them") {
    const TemporaryFolder folder;
    const Samples original = sampled(positionSignal, 0, 1'000);
    const float scale = GENERATE(1.0f, 0x1p-8f);
    Samples stored = original;
    for (float& sample : stored)
        sample *= scale;
    std::string bytes = readText(writeSoundFile(folder / "wide", SF_FORMAT_WAV | SF_FORMAT_PCM_32, stored));
    bytes[34] = 24;
    CHECK(largestDifference(playFile(folder.write("slots", bytes)), original) == 0);
}

TEST_CASE("A FLAC file that does not state its length is measured") {
    const TemporaryFolder folder;
    const Samples original = sampled(positionSignal, 0, 40'000);
    std::string bytes = readText(writeSoundFile(folder / "stated", flac24, original));
    bytes.replace(22, 4, 4, '\0');
    const Path file = folder.write("piped", bytes);
    CHECK(largestDifference(playFile(file), original) == 0);
    CHECK(probeAudioFile(file).warnings.empty());
}

TEST_CASE("Damage inside a FLAC file is silent and leaves the rest in time") {
    const TemporaryFolder folder;
    const Path whole = writeSoundFile(folder / "whole", flac24, sampled(sweepSignal, 0, 80'000));
    std::string bytes = readText(whole);
    bytes.replace(bytes.size() * GENERATE(range(36, 52, 3)) / 100, 50, 50, 'x');
    const Path file = folder.write("damaged", bytes);
    CHECK(scanAudioFile(file).info.warnings == Warnings{"part of its audio is damaged"});

    const Samples original = readSoundFile(whole);
    const Samples played = playFile(file);
    REQUIRE(played.size() == original.size());
    int silenced = 0;
    int wrong = 0;
    for (std::size_t index = 0; index < played.size(); ++index)
        if (played[index] != original[index])
            ++(played[index] == 0 ? silenced : wrong);
    CHECK(wrong == 0);
    CHECK(silenced <= 2 * 2 * 4096);
}

TEST_CASE("A mangled file plays or is refused and nothing is printed") {
    const int format =
        GENERATE(as<int>{}, wav24, SF_FORMAT_RF64 | SF_FORMAT_FLOAT, SF_FORMAT_AIFF | SF_FORMAT_PCM_16,
                 SF_FORMAT_WAV | SF_FORMAT_MS_ADPCM, flac24, oggVorbis, oggOpus, mp3);
    CAPTURE(format);
    const TemporaryFolder folder;
    const std::string intact =
        readText(writeSoundFile(folder / "intact", format, sampled(sweepSignal, 0, 9'000)));
    std::mt19937 random(1);
    const auto mangleAndPlay = [&] {
        for (int round = 0; round < 40; ++round) {
            std::string bytes = intact;
            for (int change = 0; change < 3; ++change)
                bytes[random() % (round % 2 == 0 ? 90 : bytes.size())] = static_cast<char>(random());
            bytes.resize(round % 5 == 0 ? random() % bytes.size() : bytes.size());
            const Path file = folder.write("mangled", bytes);
            try {
                const AudioFileInfo info = scanAudioFile(file).info;
                CHECK(std::ssize(playFile(file, info.sampleRate)) == 2 * info.frames.value);
            } catch (const Error& error) {
                CHECK_THAT(error.what(), Catch::StartsWith("it"));
            }
        }
    };
    CHECK(stderrDuring(folder, mangleAndPlay).empty());
}
