#include "JackStudio.h"
#include "Screen.h"

#include <catch2/catch.hpp>

#include <csignal>

namespace stretto::test {
namespace {

constexpr std::string_view heldOnPort = R"({"version": 1, "tracks": [{"type": "midi",
        "port": "rack:synth", "clips": [{"notes": [[0, 1000, 60, 100, 1]], "events": [[0, "B0 40 7F"]]}]}]})";

} // namespace

TEST_CASE("The window opens a song and Space plays it") {
    JackStudio studio;
    const Screen screen(studio);
    Process window =
        studio.start({studio.writeMidiFile("Ocarina.mid", "00 C0 4F  00 90 45 64  FF 7F 80 45 40")});
    screen.focus("Ocarina.*Stretto");
    studio.settle(50);
    CHECK(studio.audio().left.empty());

    screen.press("space");
    REQUIRE(eventually([&] { return studio.audio().left.size() > 24'000; }));
    CHECK(frequencyOf(between(studio.audio().left, 6000, 24'000)) == Approx(440).epsilon(0.01));

    screen.press("ctrl+q");
    const Outcome outcome = window.wait();
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
}

TEST_CASE("Space again or a SIGTERM leaves no note hanging from the window") {
    JackStudio studio;
    const Screen screen(studio);
    Process window = studio.start({studio.folder.write("Held.stretto", heldOnPort)});
    screen.focus("Held.*Stretto");
    for (const bool quits : {false, true}) {
        screen.press("space");
        REQUIRE(eventually([&] { return !studio.synth().sounding.empty(); }));
        if (quits)
            window.signal(SIGTERM);
        else
            screen.press("space");
        CHECK(eventually([&] { return studio.synth().isSilent(); }));
    }
    CHECK(window.wait().status == 0);
}

TEST_CASE("The window and its work outlive the JACK server") {
    JackStudio studio;
    const Screen screen(studio);
    const Path song = studio.folder.write("Held.stretto", heldOnPort);
    Process window = studio.start({song});
    screen.focus("Held.*Stretto");
    screen.press("space");
    REQUIRE(eventually([&] { return !studio.synth().sounding.empty(); }));

    // Falling back to another device stores the settings.
    const Path settings = studio.folder / "home/config/stretto/settings.json";
    std::filesystem::remove(settings);
    studio.stopServer();
    REQUIRE(eventually([&] { return exists(settings); }));
    screen.press("l");
    screen.press("ctrl+s");
    CHECK(eventually([&] { return readText(song).find("loop") != std::string::npos; }));
    window.signal(SIGTERM);
    CHECK(window.wait().status == 0);
}

TEST_CASE("With no display the window says so") {
    const Outcome outcome = Studio().run({});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Catch::StartsWith("error: ") && Catch::Contains("display"));
}

} // namespace stretto::test
