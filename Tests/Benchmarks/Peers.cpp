#include "Benchmarks.h"
#include "EndToEnd/Studio.h"
#include "Engine/Renderer.h"
#include "Formats/ProjectFile.h"
#include "Support/Songs.h"
#include "Support/WavFiles.h"

#include <fmt/format.h>

// Whole processes, by the clock on the wall. Each has settings and caches of its own, which start empty.

namespace stretto::benchmarks {
namespace {

constexpr int stemCount = 64;

std::string peer(const Path& script) {
    const Path file = test::sourceFile("../shared/peers" / script);
    if (!exists(file))
        throw Skipped(fmt::format("the peers' script {} is not there", file.string()));
    return file;
}

void mustRun(const test::Arguments& command, const test::Environment& environment = {}) {
    if (const test::Outcome outcome = test::Process(command, environment).wait(); outcome.status != 0)
        throw std::runtime_error(
            fmt::format("{} failed: {}{}", fmt::join(command, " "), outcome.out, outcome.err));
}

/// Its seconds and its memory. `output` is not there when it starts.
Measured timeCommand(const test::Arguments& command, const Path& output) {
    const test::Studio fresh;
    std::filesystem::remove(output);
    return inNewProcess([&] {
        const auto began = std::chrono::steady_clock::now();
        mustRun(command, fresh.environment);
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    });
}

Measured timeRender(const Path& song, const Path& output, const test::Arguments& more = {"--to", "30"}) {
    test::Arguments command{test::builtProgram("stretto"), "render", song, "-o", output, "--bits", "float"};
    command.insert(command.end(), more.begin(), more.end());
    return timeCommand(command, output);
}

Measured medianOf(std::vector<Measured> runs) {
    std::ranges::sort(runs, {}, &Measured::value);
    return runs[runs.size() / 2];
}

/// The peers' mix, of as many tracks as there are files; or one in which no two tracks' settings are alike.
Project mixOf(const Path& stems, int count, bool areAlike) {
    std::vector<Track> tracks;
    for (int number = 0; number < count; ++number) {
        const double own = areAlike ? 0 : (1.0 + number) / count;
        Track& track =
            tracks.emplace_back(test::audioTrack("", {.file = stems / fmt::format("stem{:03}.wav", number)}));
        track.effects = {test::processor("eq", {{"lowHz", 200 + 100 * own},
                                                {"lowDb", 3 + own},
                                                {"midHz", 1000 + 900 * own},
                                                {"midDb", -2 - own},
                                                {"highHz", 5000 + 3000 * own},
                                                {"highDb", 2 - own}})};
        track.volumeDb = -18 - 12 * own;
        track.pan = 2 * (0.1 + 0.1 * (number % 9)) - 1 + own / 20;
    }
    return test::songOf(tracks);
}

Path save(const Project& song, const test::TemporaryFolder& folder, const Path& name) {
    return folder.write(name, writeProject(song, folder.path()));
}

/// In a process of its own, which keeps this one small for the measuring of others.
void requireSameAsPlainPath(const Project& song, const Path& rendered) {
    const Measured agreement = inNewProcess([&] {
        const test::Stereo found = test::readStereoFile(rendered).audio;
        test::Stereo plain{test::Samples(found.left.size()), test::Samples(found.left.size())};
        Renderer renderer(song, {.takesShortCuts = false});
        renderer.start({});
        const AudioBlock whole{plain.left.data(), plain.right.data(), static_cast<int>(plain.left.size())};
        for (int done = 0; done < whole.frames; done += maxBlockFrames)
            renderer.render(std::array{whole.slice(done, std::min(maxBlockFrames, whole.frames - done))});
        return test::sameBits(found, plain) && test::peak(plain.left) > 0.01 ? 1 : 0;
    });
    if (agreement.value == 0)
        throw std::runtime_error("the mix differs from that of the scalar path");
}

} // namespace

bool mix() {
    const test::TemporaryFolder folder;
    const Path stems = folder / "stems";
    const Path out = folder / "out.wav";
    const auto checkWithSciPy = [&] { mustRun({peer("check_mix.py"), "mix", stems, out}); };
    mustRun({peer("make_stems.py"), stems});
    mustRun({peer("ardour_setup.py"), "mix", stems, folder / "ardour"});
    timeRender(save(mixOf(stems, stemCount, true), folder, "alike.stretto"), out);
    checkWithSciPy();
    mustRun({"sync"});

    const Project song = mixOf(stems, stemCount, false);
    const Path file = save(song, folder, "mix.stretto");
    const std::map<std::string, test::Arguments> peers{
        {"ecasound", {peer("render_ecasound.sh"), "mix", stems, out}},
        {"SoX", {peer("render_sox.sh"), "mix", stems, out}},
        {"Ardour", {peer("render_ardour.sh"), folder / "ardour", out}}};
    std::map<std::string, std::vector<Measured>> runs;
    // By turns, since the machine drifts.
    for (int round = 0; round < 3; ++round) {
        for (const auto& [name, command] : peers) {
            runs[name].push_back(timeCommand(command, out));
            if (round == 0)
                checkWithSciPy();
            runs["Stretto"].push_back(timeRender(file, out));
        }
    }
    requireSameAsPlainPath(song, out);

    const Measured ours = medianOf(runs["Stretto"]);
    fmt::print("Stretto takes {:.3f} s and {:.0f} MB", ours.value, ours.peakMegabytes);
    double fastest = 1e9;
    for (const auto& [name, command] : peers) {
        const double theirs = medianOf(runs[name]).value;
        fmt::print("; {} {:.1f} times that", name, theirs / ours.value);
        fastest = std::min(fastest, theirs);
    }
    return fastest >= 10 * ours.value && ours.peakMegabytes < 200;
}

bool scaling() {
    const test::TemporaryFolder folder;
    const auto stem = [&](int number) { return folder / fmt::format("stem{:03}.wav", number); };
    // To Stretto, each link is a file of its own to read.
    for (int number = 0; number < 10 * stemCount; ++number) {
        if (number < stemCount)
            writeStem(stem(number), 30, number);
        else
            create_hard_link(stem(number % stemCount), stem(number));
    }
    mustRun({"sync"});
    const Project large = mixOf(folder.path(), 10 * stemCount, false);
    const std::array songs{save(mixOf(folder.path(), stemCount, false), folder, "few.stretto"),
                           save(large, folder, "many.stretto")};
    std::array<std::vector<Measured>, 2> runs;
    for (std::size_t run = 0; run < 10; ++run)
        runs[run % 2].push_back(timeRender(songs[run % 2], folder / "out.wav"));
    requireSameAsPlainPath(large, folder / "out.wav");

    const Measured few = medianOf(runs[0]);
    const Measured many = medianOf(runs[1]);
    fmt::print("640 tracks take {:.1f} times as long as 64 ({:.2f} s, in {:.0f} MB)", many.value / few.value,
               many.value, many.peakMegabytes);
    return many.value <= 11 * few.value;
}

bool denseMidi() {
    const test::TemporaryFolder folder;
    const Path song = folder / "dense.mid";
    mustRun({peer("make_midi.py"), "dense", song});
    // A ratio for each pair of runs, since these last long enough for the machine to drift between pairs.
    const test::Arguments fluidsynth{peer("render_fluidsynth.sh"), song, folder / "theirs.wav"};
    std::vector<Measured> runs;
    std::array<double, 7> ratios{};
    for (double& ratio : ratios) {
        runs.push_back(timeRender(song, folder / "ours.wav", {}));
        ratio = timeCommand(fluidsynth, folder / "theirs.wav").value / runs.back().value;
    }
    std::ranges::sort(ratios);

    const test::Samples ours = test::readStereoFile(folder / "ours.wav").audio.left;
    const test::Samples theirs = test::readStereoFile(folder / "theirs.wav").audio.left;
    double worstDb = 0;
    for (int start = 0; start < 60 * test::testRate; start += test::testRate) {
        const auto energyOf = [start](const test::Samples& audio) {
            return test::energy(test::between(audio, start, start + test::testRate));
        };
        worstDb = std::max(worstDb, std::abs(test::decibels(energyOf(ours) / energyOf(theirs)) / 2));
    }
    if (worstDb > 3)
        throw std::runtime_error(fmt::format("the levels differ by {:.1f} dB", worstDb));
    const double ratio = ratios[ratios.size() / 2];
    fmt::print(
        "Stretto takes {:.2f} s, and fluidsynth {:.2f} times that (from {:.2f} to {:.2f}); each second's "
        "level is within {:.1f} dB",
        medianOf(runs).value, ratio, ratios.front(), ratios.back(), worstDb);
    return ratio >= 1.5;
}

} // namespace stretto::benchmarks
