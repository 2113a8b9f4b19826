#include "Engine/Workers.h"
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
    // Each round moves every fader, and sends as many messages. Two rounds in three begin with an edit.
    constexpr int faders = 17;
    constexpr int roundsInSecond = 30;
    const int rounds = roundsInSecond * stressSeconds().value_or(2);
    const TemporaryFolder folder;
    // So the level that is heard is the sum of the faders.
    const Samples ones(4L * framesInBeat, 1);
    const AudioClip level{.file = writeWav(folder / "level.wav", {ones, ones})};
    std::vector<Track> tracks{portTrack("keys", "piano", {})};
    for (int number = 0; number < faders; ++number) {
        tracks.push_back(audioTrack(std::to_string(number), level));
        // Muted, but work for the workers.
        Track& busy = tracks.emplace_back(audioTrack("", level));
        busy.effects = eightEffects(number);
        busy.mute = true;
    }
    Project song = songOf(tracks);
    song.loop = {{Beats{1}, Beats{3}}, true};

    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {.leastLoadToShare = 0});
    playback.openProject(song);
    playback.play();
    REQUIRE(eventually([&] { return devices.speaker.lastSample == faders; }));

    std::vector<std::string> sent;
    int edits = 0;
    const std::int64_t sharedBefore = playback.timing().sharedBlocks;
    const HostTime began = std::chrono::steady_clock::now();
    for (int round = 0; round < rounds; ++round) {
        std::this_thread::sleep_until(began + toHostDuration(Seconds{1.0 * round / roundsInSecond}));
        // A guest joins in, stays for two rounds and leaves.
        const std::string guest = fmt::format("guest {}", round / 3);
        if (round % 3 != 1) {
            song = round % 3 == 0 ? withTrackAdded(song, audioTrack(guest, level))
                                  : withTrackRemoved(song, guest);
            playback.setProject(song);
            ++edits;
        }
        double expected = round % 3 == 2 ? 0 : 1;
        for (int fader = 0; fader < faders; ++fader) {
            const int count = round * faders + fader;
            const double volume = -(count % 23);
            song = withTrack(song, std::to_string(fader), [&](Track& track) { track.volumeDb = volume; });
            playback.setProject(song);
            expected += std::pow(10, volume / 20);

            const MidiView message = MidiView::controller(0, 20 + count / 128 % 8, count % 128);
            playback.audition("keys", message);
            sent.push_back(toHex(message.bytes()));
            playback.poll();
            std::this_thread::sleep_for(std::chrono::microseconds(500));
        }
        CAPTURE(round);
        REQUIRE(eventually([&] { return std::abs(devices.speaker.lastSample - expected) < 1e-4; }));
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;

    CHECK(eventually([&] { return devices.ports.piano.messages().size() == sent.size(); }));
    CHECK(devices.ports.piano.messages() == sent);
    CHECK((playback.timing().sharedBlocks > sharedBefore) == (usualThreadCount() > 1));
    if (stressSeconds())
        std::cout << 2 * sent.size() << " commands and " << edits << " edits in " << spent.count() << " s\n";
}

} // namespace stretto::test
