#include "AudioFixtures.h"
#include "Media/AudioFileInfo.h"

#include <catch2/catch.hpp>

using namespace stretto;
using namespace stretto::test;

TEST_CASE("Every public audio file gives its expected frames and peak") {
    const auto folder = corpus("audio");
    if (!folder)
        return;
    const auto rows = readTable(*folder / "expected.tsv");
    REQUIRE(!rows.empty());
    for (const auto& row : rows) {
        const Path file = *folder / row.at("file");
        CAPTURE(file);
        CHECK(looksLikeAudio(file));
        if (row.at("verdict") == "reject") {
            CHECK_THROWS_AS(probeAudioFile(file), Error);
            continue;
        }
        const AudioFileScan scan = scanAudioFile(file);
        CAPTURE(scan.info.warnings);
        CHECK(scan.info.sampleRate == std::stoi(row.at("rate")));
        CHECK(scan.info.channels == std::stoi(row.at("channels")));
        CHECK(scan.info.frames.value == std::stoll(row.at("frames")));
        CHECK(scan.peak == Approx(std::stod(row.at("peak"))).margin(2e-6));
        CHECK(scan.info.warnings.empty() == (row.at("verdict") == "ok"));
        CHECK(probeAudioFile(file).warnings == scan.info.warnings);

        const Samples played = playFile(file, scan.info.sampleRate);
        CHECK(std::ssize(played) == 2 * scan.info.frames.value);
        if (scan.info.channels <= 2)
            CHECK(largestDifference(played, Samples(played.size())) == Approx(scan.peak).margin(2e-6));
    }
}

TEST_CASE("No public MIDI file passes for audio") {
    const auto folder = corpus("midi");
    if (!folder)
        return;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(*folder)) {
        CAPTURE(entry.path());
        CHECK(!looksLikeAudio(entry.path()));
    }
}
