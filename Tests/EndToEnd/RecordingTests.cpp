#include "Loopback.h"
#include "Screen.h"
#include "Support/WavFiles.h"

#include <nlohmann/json.hpp>

namespace stretto::test {
namespace {

constexpr std::array clickFrames{5000, 17'123, 30'001};

/// Clicks on the first track, and an armed track of each kind inside a shifted, slowed and raised metatrack.
/// The limiter has a latency, and the tempo halves between two of the clicks.
Path writeSongOfClicks(const Studio& studio) {
    Samples clicks(40'000);
    for (const int frame : clickFrames)
        clicks[frame] = 0.25f;
    writeWav(studio.folder / "clicks.wav", {clicks, clicks});
    return studio.folder.write("Clicks.stretto", R"({"version": 1,
        "tempo": [{"beat": 0, "bpm": 120}, {"beat": 1, "bpm": 60}], "master": {"effects": [{"type": "limiter"}]},
        "tracks": [
            {"type": "audio", "clips": [{"start": 0, "file": "clicks.wav"}]},
            {"type": "metatrack", "offset": 0.5, "speed": 0.75, "pitch": 2, "children": [
                {"type": "audio", "name": "Mic", "input": {"armed": true, "stereo": true}},
                {"type": "midi", "port": "rack:synth", "input": {"armed": true, "port": "booth:keys"}}]}]})");
}

/// Saves until the file has that many takes on its audio track.
nlohmann::json saveTakes(const Screen& screen, const Path& file, std::size_t count) {
    nlohmann::json song;
    REQUIRE(eventually([&] {
        screen.press("ctrl+s");
        song = nlohmann::json::parse(readText(file));
        return song["tracks"][1]["children"][0]["clips"].size() >= count;
    }));
    return song;
}

/// The frames at which a render of the takes alone has clicks.
std::vector<int> clicksInTakes(const Studio& studio, nlohmann::json song) {
    song["tracks"][0]["mute"] = true;
    const Path wav = studio.folder / "takes.wav";
    const Path file = studio.folder.write("Takes.stretto", song.dump());
    REQUIRE(studio.run({"render", file, "-o", wav, "--bits", "float", "--to", "0.8"}).status == 0);
    const Samples left = readStereoFile(wav).audio.left;
    std::vector<int> frames;
    for (int frame = 0; frame < std::ssize(left); ++frame)
        if (left[frame] != 0)
            frames.push_back(frame);
    return frames;
}

} // namespace

TEST_CASE("Through a JACK loop-back audio and MIDI takes land on the very frames that were played to") {
    JackStudio studio(testRate, GENERATE(128, 1024));
    const Loopback booth(studio);
    const Screen screen(studio);
    const Path file = writeSongOfClicks(studio);
    Process window = studio.start({file});
    screen.focus("Clicks - Stretto");
    REQUIRE(eventually([&] { return booth.isPatched(); }));
    studio.settle();
    screen.press("r");
    REQUIRE(eventually([&] { return booth.framesHeard() > 40'000; }));
    screen.press("space");

    const nlohmann::json song = saveTakes(screen, file, 1);
    CHECK(clicksInTakes(studio, song) == std::vector(clickFrames.begin(), clickFrames.end()));
    const nlohmann::json& take = song["tracks"][1]["children"][1]["clips"][0];
    REQUIRE(take["notes"].size() == clickFrames.size());
    for (std::size_t index = 0; index < clickFrames.size(); ++index) {
        const double beat =
            0.5 + (take["start"].get<double>() + take["notes"][index][0].get<double>()) / 0.75;
        CHECK(std::min(beat, 1.0) * 24'000 + std::max(beat - 1, 0.0) * 48'000 ==
              Approx(clickFrames[index]).margin(0.5));
    }
    CHECK(studio.framesOf("90 3E").size() == clickFrames.size());

    screen.press("ctrl+q");
    const Outcome outcome = window.wait();
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
}

TEST_CASE("A take outlives a killed JACK server and recording goes on when one is started at another rate") {
    JackStudio studio;
    std::optional<Loopback> booth(std::in_place, studio, true);
    const Screen screen(studio);
    const Path file = writeSongOfClicks(studio);
    Process window = studio.start({file});
    screen.focus("Clicks - Stretto");
    REQUIRE(eventually([&] { return booth->isPatched(); }));
    screen.press("r");
    REQUIRE(eventually([&] { return booth->framesHeard() > 48'000; }));

    studio.killServer();
    booth.reset();
    saveTakes(screen, file, 1);
    studio.startServer(44'100);
    booth.emplace(studio, true);
    REQUIRE(eventually([&] { return booth->isPatched() && booth->framesHeard() > 22'050; }));
    screen.press("space");

    const nlohmann::json takes = saveTakes(screen, file, 2)["tracks"][1]["children"][0]["clips"];
    const StereoFile first = readStereoFile(studio.folder / takes.front()["file"].get<std::string>());
    const StereoFile last = readStereoFile(studio.folder / takes.back()["file"].get<std::string>());
    CHECK(first.sampleRate == 48'000);
    CHECK(takes.front()["durationSeconds"] > 0.9);
    CHECK(last.sampleRate == 44'100);
    CHECK(peak(last.audio.left) > 0.1);
    // The playhead went on by the timer, at a beat a second.
    CHECK(0.5 + takes.back()["start"].get<double>() / 0.75 >
          0.5 + takes.front()["durationSeconds"].get<double>());
    window.signal(SIGTERM);
    CHECK(window.wait().status == 0);
}

TEST_CASE("The window moves to a JACK server that is started after it") {
    JackStudio studio;
    studio.killServer();
    const Screen screen(studio);
    Process window =
        studio.start({studio.writeMidiFile("Late.mid", "00 C0 4F  00 90 45 64  FF FF 7F 80 45 40")});
    screen.focus("Late.*Stretto");
    screen.press("space");
    studio.startServer(44'100);
    REQUIRE(eventually([&] { return studio.audio().left.size() > 22'050; }));
    CHECK(frequencyOf(between(studio.audio().left, 6000, 22'050), 44'100) == Approx(440).epsilon(0.01));
}

} // namespace stretto::test
