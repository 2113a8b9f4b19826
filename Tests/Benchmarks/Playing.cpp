#include "App/Playback.h"
#include "Benchmarks.h"
#include "Support/RecordingPorts.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"

#include <fcntl.h>
#include <unistd.h>

#include <random>

namespace stretto::benchmarks {
namespace {

using namespace std::chrono_literals;

void dropFromPageCache(const Path& folder) {
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        const int descriptor = ::open(entry.path().c_str(), O_RDONLY | O_CLOEXEC);
        ::fdatasync(descriptor);
        ::posix_fadvise(descriptor, 0, 0, POSIX_FADV_DONTNEED);
        ::close(descriptor);
    }
}

void useCacheIn(const Path& folder) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread has started
    ::setenv("XDG_CACHE_HOME", (folder / "cache").c_str(), 1);
}

/// Plays for `time`, and throws unless something was heard.
void listen(Playback& playback, std::chrono::milliseconds time) {
    while (playback.isPreparing())
        std::this_thread::sleep_for(1ms);
    playback.takeMeter(masterId);
    std::this_thread::sleep_for(time);
    if (playback.takeMeter(masterId).peak[0] < 0.001)
        throw std::runtime_error("nothing was heard");
}

} // namespace

bool streaming() {
    constexpr int longSeconds = 7500;
    constexpr int stemSeconds = 60;
    constexpr int seeks = 20;
    const test::TemporaryFolder folder;
    std::vector<Track> tracks = stemTracks(folder.path(), 64, stemSeconds);
    // The stems come again and again, so that all 65 files play wherever a seek lands.
    for (Track& track : tracks)
        for (int start = stemSeconds; start < longSeconds; start += stemSeconds)
            track.clips.push_back({Beats{2.0 * start}, track.clips.front().content});
    tracks.push_back(test::audioTrack("long", {.file = writeStem(folder / "long.wav", longSeconds, 0)}));
    dropFromPageCache(folder.path());

    const Measured underruns = inNewProcess([&] {
        test::RecordingPorts ports;
        Playback playback(makeTimerOutput(48'000), ports, {128 * limits::megabyte});
        playback.openProject(test::songOf(tracks));
        playback.play();
        listen(playback, 10s);
        std::mt19937 random(1);
        for (int seek = 0; seek < seeks; ++seek) {
            playback.seek(Beats{2.0 * static_cast<double>(random() % (longSeconds - 10))});
            listen(playback, 1s);
        }
        return playback.status().underruns;
    });
    fmt::print("a {:.2f} GB file and 64 others, {} seeks, a budget of 128 MB: {} underruns, {:.0f} MB",
               static_cast<double>(file_size(folder / "long.wav")) / (1 << 30), seeks, underruns.value,
               underruns.peakMegabytes);
    return underruns.value == 0 && underruns.peakMegabytes < 300;
}

bool retuning() {
    const test::TemporaryFolder folder;
    useCacheIn(folder.path());
    const Project song = test::songOf({test::group("band", stemTracks(folder.path(), 5, 60))});
    test::RecordingPorts ports;
    Playback playback(makeTimerOutput(48'000), ports, {});
    playback.openProject(song);
    playback.play();
    listen(playback, 1s);

    std::chrono::duration<double> longest{};
    for (int step = 1; step <= 10; ++step) {
        const auto began = std::chrono::steady_clock::now();
        playback.setProject(withTrack(song, "band", [step](Track& band) {
            band.transform = {.speed = 0.7 + step / 17.0, .pitch = step - 5.0};
        }));
        listen(playback, 0ms);
        longest = std::max<std::chrono::duration<double>>(longest, std::chrono::steady_clock::now() - began);
        listen(playback, 1s);
    }
    const int underruns = playback.status().underruns;
    fmt::print("10 changes of speed and pitch on 5 playing tracks: heard within {:.2f} s, {} underruns",
               longest.count(), underruns);
    return longest < 500ms && underruns == 0;
}

bool stretching() {
    const test::TemporaryFolder folder;
    useCacheIn(folder.path());
    std::vector<Track> tracks = stemTracks(folder.path(), 32, 10);
    for (std::size_t index = 0; index < tracks.size(); ++index) {
        const auto number = static_cast<double>(index);
        tracks[index] =
            test::group("", {tracks[index]}, {.speed = 0.8 + number / 200, .pitch = number / 4 - 4});
    }

    test::RecordingPorts ports;
    Playback playback(makeTimerOutput(48'000), ports, {});
    const auto began = std::chrono::steady_clock::now();
    playback.openProject(test::songOf(tracks));
    while (playback.isPreparing() || playback.stretchesPending() > 0)
        std::this_thread::sleep_for(50ms);
    const std::chrono::duration<double> preparing = std::chrono::steady_clock::now() - began;

    playback.play();
    listen(playback, 10s);
    const EngineStatus status = playback.status();
    fmt::print("32 tracks of 10 s, prepared in {:.0f} s: {} underruns, {:.0f}% load", preparing.count(),
               status.underruns, 100 * status.load);
    return status.underruns == 0;
}

} // namespace stretto::benchmarks
