#include "Benchmarks.h"
#include "Engine/Renderer.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"

#include <ctime>

namespace stretto::benchmarks {
namespace {

/// Renders to the end of the last clip, and returns the energy of the left side.
double renderAll(const Project& project) {
    Renderer renderer(project, {});
    renderer.start({});
    AudioBuffer buffer;
    const AudioBlock block = buffer.block();
    double energy = 0;
    for (Frames done; done < renderer.plan().end; done += Frames{block.frames}) {
        renderer.render({&block, 1});
        for (int frame = 0; frame < block.frames; ++frame)
            energy += block.left[frame] * block.left[frame];
    }
    return energy;
}

} // namespace

bool nesting() {
    const test::TemporaryFolder folder;
    std::vector<Track> tracks = stemTracks(folder.path(), 64, 30);
    const Project flat = test::songOf(tracks);
    for (int level = 0; level < 20; ++level)
        tracks = {test::group("", tracks)};
    const std::array songs{flat, test::songOf(tracks)};

    // A ratio for each pair of runs, since the machine drifts by more than is being measured.
    std::array<double, 41> ratios{};
    std::array seconds{0.0, 0.0};
    std::array energies{0.0, 0.0};
    for (double& ratio : ratios) {
        for (const std::size_t song : {0, 1}) {
            const std::clock_t began = std::clock();
            energies[song] = renderAll(songs[song]);
            seconds[song] = static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC;
        }
        ratio = seconds[1] / seconds[0];
    }
    if (energies[0] == 0 || energies[0] != energies[1])
        throw std::runtime_error("the two mixes differ");
    std::ranges::sort(ratios);
    const double ratio = ratios[ratios.size() / 2];
    fmt::print("64 tracks under 20 levels take {:.3f} times the CPU of none ({:.2f} s)", ratio, seconds[0]);
    return ratio < 1.05;
}

bool repeats() {
    const auto measure = [](int count, bool generalMidi) {
        std::vector<Track> parts;
        for (int part = 0; part < 8; ++part) {
            std::vector<Note> notes(8);
            for (int step = 0; step < 8; ++step)
                notes[step] = test::noteAt(step / 4.0, 0.25, 48 + 3 * part + step, part);
            Track& track =
                parts.emplace_back(generalMidi ? test::midiTrack("", notes) : test::synthTrack("", notes));
            track.device = "band";
            track.effects = {test::processor("eq", {{"lowDb", 3.0}})};
        }
        Track chorus = test::group("chorus", parts);
        chorus.effects = {test::processor("reverb")};
        chorus.mute = true;
        Track host;
        for (int index = 0; index < count; ++index)
            host.clips.push_back({Beats{2.0 * index}, MetatrackClip{"chorus"}});
        return inNewProcess([&] { return renderAll(test::songOf({chorus, host})); });
    };

    bool isMet = true;
    for (const bool generalMidi : {false, true}) {
        const Measured one = measure(1, generalMidi);
        const Measured hundred = measure(100, generalMidi);
        if (hundred.value < 50 * one.value || one.value == 0)
            throw std::runtime_error("the clips were not all heard");
        fmt::print("{} take {:.2f} times the memory of one ({:.0f} MB)",
                   generalMidi ? "; with General MIDI they" : "100 clips of 8 synths",
                   hundred.peakMegabytes / one.peakMegabytes, one.peakMegabytes);
        isMet = isMet && hundred.peakMegabytes < 2 * one.peakMegabytes;
    }
    return isMet;
}

} // namespace stretto::benchmarks
