#include "Benchmarks.h"
#include "EndToEnd/JackStudio.h"
#include "EndToEnd/Screen.h"
#include "Formats/ProjectFile.h"
#include "Model/Edits.h"

#include <fmt/core.h>

#include <fstream>

namespace stretto::benchmarks {
namespace {

using namespace std::chrono_literals;
using Stopwatch = std::chrono::steady_clock;

double secondsSince(Stopwatch::time_point start) {
    return std::chrono::duration<double>(Stopwatch::now() - start).count();
}

Path writeStemProject(const test::TemporaryFolder& folder) {
    Project project{.name = "Stems"};
    for (Track& track : stemTracks(folder / "", 64, 60))
        project = withTrackAdded(std::move(project), std::move(track));
    return folder.write("Stems.stretto", writeProject(project, folder / ""));
}

/// In seconds, or in shares of a core.
struct ThreadTimes {
    double all = 0;
    /// The message thread and JUCE's timer.
    double window = 0;
};

ThreadTimes threadTimesOf(const test::Process& process) {
    ThreadTimes times;
    for (const auto& entry :
         std::filesystem::directory_iterator(fmt::format("/proc/{}/task", process.id()))) {
        const Path& thread = entry.path();
        double nanoseconds = 0;
        std::string name;
        std::ifstream(thread / "schedstat") >> nanoseconds;
        std::ifstream(thread / "comm") >> name;
        times.all += nanoseconds / 1e9;
        if (thread.filename() == std::to_string(process.id()) || name == "JUCE")
            times.window += nanoseconds / 1e9;
    }
    return times;
}

/// Of the demo, once it has loaded.
ThreadTimes loadAtRest(test::Studio& studio) {
    const test::Screen screen(studio, "1920x1080");
    const test::Process window = studio.start({});
    screen.focus("Canon.*Stretto");
    std::this_thread::sleep_for(5s);
    const Stopwatch::time_point start = Stopwatch::now();
    const ThreadTimes before = threadTimesOf(window);
    std::this_thread::sleep_for(10s);
    const ThreadTimes after = threadTimesOf(window);
    if (after.window <= before.window)
        throw std::runtime_error("the window has stopped running");
    return {(after.all - before.all) / secondsSince(start),
            (after.window - before.window) / secondsSince(start)};
}

} // namespace

bool startup() {
    test::JackStudio studio;
    const test::Screen screen(studio, "1920x1080");
    const Path song = writeStemProject(studio.folder);
    std::array<double, 5> times{};
    for (double& time : times) {
        // No waveform is cached, and no unsaved work is left to be offered.
        for (const char* folder : {"home/cache/stretto", "home/data"})
            std::filesystem::remove_all(studio.folder / folder);
        const Stopwatch::time_point start = Stopwatch::now();
        const test::Process window = studio.start({song});
        // It is usable once a key has made an edit, which the title then marks.
        screen.focus("Stems - Stretto");
        screen.press("l");
        screen.focus("Stems. - Stretto");
        time = secondsSince(start);
    }
    std::ranges::sort(times);
    fmt::print(
        "with 64 stems, a key has made an edit {:.2f} s after launch (the median of {:.2f} to {:.2f} s)",
        times[2], times.front(), times.back());
    return times[2] < 1;
}

bool idle() {
    const ThreadTimes onJack = [] {
        test::JackStudio studio;
        return loadAtRest(studio);
    }();
    test::Studio noDevice;
    const ThreadTimes onTimer = loadAtRest(noDevice);
    fmt::print("the stopped demo takes {:.2f}% of a core on JACK and {:.2f}% with no device, of which the "
               "window's threads take {:.2f}% and {:.2f}%",
               100 * onJack.all, 100 * onTimer.all, 100 * onJack.window, 100 * onTimer.window);
    return std::max(onJack.all, onTimer.all) < 0.02;
}

} // namespace stretto::benchmarks
