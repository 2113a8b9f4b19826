// Usage: xvfb-run -a bin/RepaintBenchmark     docs/performance.md says what it measures.

#include "../App/FakeDevices.h"
#include "Scenes.h"
#include "Support/TestFiles.h"
#include "Ui/Dock/DockTab.h"
#include "Ui/Look/LookAndFeel.h"
#include "Ui/PianoRoll/PianoRoll.h"
#include "Ui/PianoRoll/RollSettings.h"
#include "Ui/Window/MainView.h"

#include <cstdio>
#include <ctime>

namespace stretto::benchmarks {
namespace {

using namespace ui;

constexpr double frameGoalMs = 16;
constexpr int framesAtEachZoom = 15;

double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

class RepaintBench {
public:
    RepaintBench() {
        devices_.speaker.isPluggedIn = false;
        view_.setBounds(screen_.getBounds());
        view_.setVisible(true);
    }

    const Path& folder() const { return folder_.path(); }

    void open(const Project& song) {
        workspace_.replaceSong(song, {});
        for (const ClipRef& ref : allClips(song))
            if (const AudioClip* audio = findClip(song, ref)->audio())
                awaitWaveform(audio->file);
        session_.playback().seek(Beats{100});
    }

    /// The median at the slowest zoom, from an eighth of the one that fits the song to the closest.
    double slowestFrame(DockTab dock) {
        showDockTab(session_, dock);
        session_.tick();
        auto& arrangement = childOf<Arrangement>(view_);
        arrangement.zoomToFit();
        arrangement.zoom(1.0 / 8);
        double slowest = 0;
        for (; arrangement.axis().pixelsPerBeat < TimeAxis::maxPixelsPerBeat / 2; arrangement.zoom(2))
            slowest = std::max(slowest, medianFrame(arrangement));
        return slowest;
    }

    /// Likewise through the zooms of the piano roll, with its event list, under the whole song.
    double slowestRollFrame(const ClipRef& clip) {
        session_.selectClip(clip);
        session_.setLayout(eventListOption().key, 1);
        showDockTab(session_, DockTab::pianoRoll);
        session_.tick();
        auto& arrangement = childOf<Arrangement>(view_);
        arrangement.zoomToFit();
        RollView& roll = childOf<PianoRoll>(childOf<Dock>(view_)).view();
        double slowest = 0;
        for (; roll.axis().pixelsPerBeat < TimeAxis::maxPixelsPerBeat / 2; roll.zoomTime(2, 400))
            slowest = std::max(slowest, medianFrame(arrangement));
        return slowest;
    }

private:
    template <typename Kind>
    static Kind& childOf(juce::Component& parent) {
        for (juce::Component* child : parent.getChildren())
            if (auto* found = dynamic_cast<Kind*>(child))
                return *found;
        throw std::runtime_error("a part of the window is missing");
    }

    void awaitWaveform(const Path& file) {
        while (!session_.waveforms().find(file)) {
            if (session_.waveforms().hasFailed(file))
                throw std::runtime_error("cannot read " + file.string());
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
    }

    /// The zoom changes a little for each frame, so that no lane is drawn the same way twice.
    double medianFrame(Arrangement& arrangement) {
        std::array<double, framesAtEachZoom> times{};
        for (double& time : times) {
            arrangement.zoom(1.001);
            const double start = threadMilliseconds();
            juce::Graphics g(screen_);
            view_.paintEntireComponent(g, true);
            time = threadMilliseconds() - start;
        }
        std::ranges::sort(times);
        return times[times.size() / 2];
    }

    juce::ScopedJuceInitialiser_GUI library_;
    LookAndFeel lookAndFeel_;
    test::TemporaryFolder folder_;
    test::FakeDevices devices_;
    Workspace workspace_{devices_, folder_ / "settings", folder_ / "recovery"};
    Session session_{workspace_, folder_ / "cache"};
    MainView view_{session_, [] {}};
    /// As JUCE has it on X11.
    juce::Image screen_{juce::Image::ARGB, 1920, 1080, true, juce::SoftwareImageType()};
};

bool repaint() {
    // With no DISPLAY, JUCE would try whoever's screen is :0.
    if (juce::SystemStats::getEnvironmentVariable("DISPLAY", {}).isEmpty())
        throw std::runtime_error("there is no display: run it with scripts/bench repaint");
    RepaintBench bench;
    bool allMet = true;
    for (const Scene& scene : crowdedScenes(bench.folder())) {
        bench.open(scene.song);
        const double withMixer = bench.slowestFrame(DockTab::mixer);
        const double without = bench.slowestFrame(DockTab::closed);
        const bool isMet = std::max(withMixer, without) < frameGoalMs;
        std::printf("repaint: %s: %.1f ms with the mixer, %.1f ms without [%s]\n", scene.name.c_str(),
                    withMixer, without, isMet ? "met" : "MISSED");
        allMet = allMet && isMet;
        if (const ClipRef first = allClips(scene.song).front(); findClip(scene.song, first)->midi()) {
            const double withRoll = bench.slowestRollFrame(first);
            std::printf("repaint: %s: %.1f ms with the piano roll [%s]\n", scene.name.c_str(), withRoll,
                        withRoll < frameGoalMs ? "met" : "MISSED");
            allMet = allMet && withRoll < frameGoalMs;
        }
    }
    return allMet;
}

} // namespace
} // namespace stretto::benchmarks

int main() {
    try {
        return stretto::benchmarks::repaint() ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
}
