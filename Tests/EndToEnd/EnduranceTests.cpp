#include "JackStudio.h"
#include "Screen.h"
#include "Support/Stress.h"

#include <catch2/catch.hpp>

#include <iostream>
#include <regex>

namespace stretto::test {

TEST_CASE("Endurance: the demo loops on JACK while the window is kept busy") {
    constexpr int period = 256;
    const int seconds = stressSeconds().value_or(3);
    JackStudio studio(testRate, period);
    studio.keepsAudio = false;
    const Screen screen(studio, "1920x1080");
    Process window = studio.start({"--timing"});
    screen.focus("Canon.*Stretto");
    for (const char* key : {"l", "space"})
        screen.press(key);
    REQUIRE(eventually([&] { return studio.lastSoundAt() > 0; }));

    // Zooming repaints all, and adding a track and undoing that each take a new plan. The new track is the
    // one that is muted: with none selected there would be an undo to spare, which would take back the loop.
    int keys = 0;
    for (const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(seconds);
         std::chrono::steady_clock::now() < end; keys += 8)
        screen.perform({"key", "--delay", "100", "ctrl+equal", "ctrl+equal", "ctrl+t", "alt+m", "ctrl+minus",
                        "ctrl+minus", "ctrl+z", "ctrl+z"});
    const std::int64_t heardUntil = studio.lastSoundAt();
    CHECK(eventually([&] { return studio.lastSoundAt() > heardUntil; }));
    window.signal(SIGTERM);
    const Outcome outcome = window.wait();
    CHECK(outcome.status == 0);

    std::smatch found;
    REQUIRE(std::regex_match(outcome.out, found,
                             std::regex(R"(callbacks: (\d+), late: (\d+), .*device xruns: \d+\n)")));
    CHECK(std::stoi(found[1]) > 0);
    if (stressSeconds())
        std::cout << keys << " keys in " << seconds << " s; " << outcome.out;
}

} // namespace stretto::test
