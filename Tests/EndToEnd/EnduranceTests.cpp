#include "JackStudio.h"
#include "Screen.h"
#include "Support/Stress.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <iostream>
#include <regex>

namespace stretto::test {
namespace {

/// The demo on the left, and recordings on the right. The short form has a short loop, so that it gets round.
nlohmann::json enduranceSong(const TemporaryFolder& folder) {
    nlohmann::json song = nlohmann::json::parse(readText(sourceFile("Resources/Demo/canon.stretto")));
    song["tracks"] = {{{"type", "metatrack"}, {"pan", -1}, {"children", song["tracks"]}}};
    const int beats = stressSeconds() ? 96 : 2;
    song["loop"] = {{"start", 0}, {"end", beats}, {"enabled", true}};
    for (int number = 0; number < 8; ++number) {
        const Path file = writeWav(folder / fmt::format("{}.wav", number), noise(0.001f, beats * testRate));
        song["tracks"].push_back(
            {{"type", "audio"}, {"pan", 1}, {"clips", {{{"start", 0}, {"file", file}}}}});
    }
    return song;
}

} // namespace

TEST_CASE("Endurance: a song loops on JACK while the window is kept busy") {
    constexpr int period = 256;
    const int seconds = stressSeconds().value_or(3);
    JackStudio studio(testRate, period);
    studio.keepsAudio = false;
    const Screen screen(studio, "1920x1080");
    const nlohmann::json song = enduranceSong(studio.folder);
    const Path file = studio.folder.write("canon.stretto", song.dump());
    // Too small for the long form's recordings, so the disk is read on every lap.
    create_directories(studio.folder / "home/config/stretto");
    studio.folder.write("home/config/stretto/settings.json", R"({"audioCacheMegabytes": 32})");
    Process window = studio.start({"--timing", file});
    screen.focus("Canon.*Stretto");
    screen.press("space");
    REQUIRE(eventually([&] { return studio.lastSoundAt() > 0; }));

    // Zooming repaints all, and adding a track and undoing that each take a new plan.
    int keys = 0;
    for (const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(seconds);
         std::chrono::steady_clock::now() < end; keys += 8)
        screen.perform({"key", "--delay", "100", "ctrl+equal", "ctrl+equal", "ctrl+t", "alt+m", "ctrl+minus",
                        "ctrl+minus", "ctrl+z", "ctrl+z"});
    screen.perform({"key", "ctrl+t", "ctrl+s"});
    CHECK(eventually(
        [&] { return nlohmann::json::parse(readText(file))["tracks"].size() == song["tracks"].size() + 1; }));
    // A rest of 1 ms is more than the noise has, and less than a lost period.
    CHECK(studio.longestSilenceOnRight() < testRate / 1000);
    const std::int64_t framesHeard = studio.lastSoundAt() - studio.firstSoundAt();
    window.signal(SIGTERM);
    const Outcome outcome = window.wait();
    CHECK(outcome.status == 0);

    std::smatch found;
    REQUIRE(std::regex_match(outcome.out, found,
                             std::regex(R"(callbacks: (\d+), .*late disk reads: 0, device xruns: \d+\n)")));
    // Otherwise the device was opened again, and the report tells of only a part.
    CHECK(std::stoll(found[1]) >= framesHeard / period);
    if (stressSeconds())
        std::cout << keys << " keys in " << seconds << " s; " << outcome.out;
}

} // namespace stretto::test
