#include "FakeDevices.h"
#include "Support/BusySong.h"
#include "Support/Stress.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

#include <iostream>

namespace stretto::test {

TEST_CASE("Storm: a thousand commands and twenty edits a second are all obeyed") {
    constexpr int faders = 20;
    constexpr int commandsInEdit = 50;
    const int commands = 1000 * stressSeconds().value_or(2);
    const TemporaryFolder folder;
    // So the level that is heard is the sum of the faders.
    const Samples ones(4L * framesInBeat, 1);
    const AudioClip level{.file = writeWav(folder / "level.wav", {ones, ones})};
    std::vector<Track> tracks{portTrack("keys", "piano", {})};
    for (int number = 0; number < faders; ++number) {
        tracks.push_back(audioTrack(std::to_string(number), level));
        // Muted, but enough work to bring in the workers.
        Track& busy = tracks.emplace_back(audioTrack("", level));
        busy.effects = eightEffects(number);
        busy.mute = true;
    }
    Project song = songOf(tracks);
    song.loop = {{Beats{1}, Beats{3}}, true};

    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject(song);
    playback.play();
    REQUIRE(eventually([&] { return devices.speaker.lastSample == faders; }));

    std::vector<std::string> sent;
    std::array<double, faders> volumes{};
    const HostTime began = std::chrono::steady_clock::now();
    for (int count = 0; count < commands; ++count) {
        std::this_thread::sleep_until(began + std::chrono::milliseconds(count));
        if (count % 2 == 0) {
            const MidiView message = MidiView::controller(0, 20 + count / 256 % 8, count / 2 % 128);
            playback.audition("keys", message);
            sent.push_back(toHex(message.bytes()));
            continue;
        }
        const int fader = count / 2 % faders;
        song = withTrack(song, std::to_string(fader),
                         [&](Track& track) { track.volumeDb = volumes[fader] = -(count % 23); });
        // By turns, a track joins in and one of those leaves. One is left at the end.
        if (const int edit = count / commandsInEdit; count % commandsInEdit == 1 && edit % 2 == 1)
            song = withTrackAdded(song, audioTrack(fmt::format("extra {}", edit), level));
        else if (count % commandsInEdit == 1 && edit > 0)
            song = withTrackRemoved(song, fmt::format("extra {}", edit - 1));
        playback.setProject(song);
        playback.poll();
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;

    double expected = 1;
    for (const double volume : volumes)
        expected += std::pow(10, volume / 20);
    CHECK(eventually([&] { return std::abs(devices.speaker.lastSample - expected) < 1e-4; }));
    CHECK(eventually([&] { return devices.ports.piano.messages().size() == sent.size(); }));
    CHECK(devices.ports.piano.messages() == sent);
    if (stressSeconds())
        std::cout << commands << " commands and " << commands / commandsInEdit << " edits in "
                  << spent.count() << " s\n";
}

} // namespace stretto::test
