#include "App/Playback.h"
#include "Benchmarks.h"
#include "Core/ThreadPriority.h"
#include "Dsp/Vector/Kernels.h"
#include "Support/BusySong.h"
#include "Support/RecordingPorts.h"
#include "Support/TestFiles.h"

#include <malloc.h>

#include <numeric>

namespace stretto::benchmarks {
namespace {

constexpr int liveFrames = 128;
constexpr int liveSeconds = 20;

/// Calls in real time, so that the caches go as cold between callbacks as they do with a sound card.
class StopwatchOutput final : public AudioOutput {
public:
    /// It notes the share of its time that each callback with sound in it takes, until `loads` is at its
    /// capacity.
    StopwatchOutput(int sampleRate, std::vector<double>& loads, std::atomic<bool>& isDone)
        : sampleRate_(sampleRate), loads_(loads), isDone_(isDone) {}

    void start(Render render) override {
        thread_ = std::jthread([this, render = std::move(render)](const std::stop_token& stop) {
            raiseThreadPriority();
            const Seconds period = toSeconds(Frames{liveFrames}, sampleRate_);
            AudioBuffer buffer(liveFrames);
            for (HostTime due = std::chrono::steady_clock::now(); !stop.stop_requested();
                 due += toHostDuration(period)) {
                std::this_thread::sleep_until(due);
                const HostTime began = std::chrono::steady_clock::now();
                render({.output = buffer.block(), .time = {began}});
                const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
                if (!isDone_ && peakOf(buffer.block()) > 0)
                    loads_.push_back(spent.count() / period.value);
                isDone_ = loads_.size() == loads_.capacity();
            }
        });
    }
    AudioOutputInfo info() const override { return {"Stopwatch", sampleRate_, liveFrames}; }
    bool isAlive() const override { return true; }
    int xruns() const override { return 0; }

private:
    int sampleRate_;
    std::vector<double>& loads_;
    std::atomic<bool>& isDone_;
    std::jthread thread_;
};

struct Loads {
    double mean = 0;
    double rarely = 0;
    double worst = 0;
    /// The share of the callbacks in which workers were woken.
    double shared = 0;

    std::string text() const {
        return fmt::format(
            "{:.1f}% of the callback, {:.1f}% at the 99.9th percentile and {:.0f}% at worst, with "
            "workers in {:.1f}% of the callbacks",
            100 * mean, 100 * rarely, 100 * worst, 100 * shared);
    }
};

Loads loadsOf(const Project& song, int sampleRate) {
    std::vector<double> loads;
    loads.reserve(liveSeconds * sampleRate / liveFrames);
    std::atomic<bool> isDone = false;
    test::RecordingPorts ports;
    Playback playback(std::make_unique<StopwatchOutput>(sampleRate, loads, isDone), ports, {});
    playback.openProject(song);
    playback.play();
    for (int tenths = 0; !isDone; ++tenths) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        if (!playback.poll().empty() || playback.status().underruns > 0 || tenths > 30 * liveSeconds)
            throw std::runtime_error("the song did not play through");
    }
    std::ranges::sort(loads);
    const TimingReport timing = playback.timing();
    return {std::reduce(loads.begin(), loads.end()) / static_cast<double>(loads.size()),
            loads[loads.size() * 999 / 1000], loads.back(),
            static_cast<double>(timing.sharedBlocks) / static_cast<double>(timing.callbacks)};
}

} // namespace

bool live() {
    const test::TemporaryFolder folder;
    std::vector<Track> tracks = stemTracks(folder.path(), 128, liveSeconds + 2);
    std::vector<Track> few(tracks.begin(), tracks.begin() + 32);
    for (int number = 0; Track & track : tracks)
        track.effects = test::eightEffects(number++);
    for (std::size_t number = 0; number < few.size(); ++number)
        few[number].effects = {tracks[number].effects[2], tracks[number].effects[6]};

    const Loads light = loadsOf(test::songOf(few), 44'100);
    const Loads heavy = loadsOf(test::nestedSong(tracks, 20), 48'000);
    fmt::print("32 tracks take {}; 128 take {}", light.text(), heavy.text());
    return light.mean < 0.05 && heavy.rarely < 0.5;
}

bool emptyTracks() {
    constexpr int count = 5000;
    const auto bytesInUse = [] { return static_cast<double>(::mallinfo2().uordblks + ::mallinfo2().hblkhd); };
    const double before = bytesInUse();
    const Project song = test::songOf(std::vector<Track>(count));
    const double each = (bytesInUse() - before) / static_cast<double>(song.tracks().size());
    fmt::print("an empty track takes {:.0f} bytes of the heap", each);
    return each < 1024;
}

} // namespace stretto::benchmarks
