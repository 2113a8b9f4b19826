#include "Benchmarks.h"
#include "Support/Songs.h"

#include <fmt/core.h>
#include <sndfile.hh>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <numbers>

namespace stretto::benchmarks {

Path writeStem(const Path& file, int seconds, int number) {
    constexpr int rate = 48'000;
    std::vector<float> second;
    for (int frame = 0; frame < rate; ++frame)
        second.insert(
            second.end(), 2,
            0.01f * static_cast<float>(std::sin(2 * std::numbers::pi * (110 + 17 * number) * frame / rate)));
    SndfileHandle wav(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_PCM_24, 2, rate);
    for (int written = 0; written < seconds; ++written)
        if (wav.writef(second.data(), rate) != rate)
            throw std::runtime_error("cannot write " + file.string());
    return file;
}

std::vector<Track> stemTracks(const Path& folder, int count, int seconds) {
    std::vector<Track> tracks;
    for (int number = 0; number < count; ++number) {
        const Path file = writeStem(folder / fmt::format("{}.wav", number), seconds, number);
        Track& track = tracks.emplace_back(test::audioTrack("", {.file = file}));
        track.effects = {test::processor(
            "eq", {{"lowDb", 1.0 + number % 5}, {"midDb", -1.0 - number % 3}, {"highDb", 2.0}})};
        track.volumeDb = -(number % 7);
        track.pan = (number % 9 - 4) / 5.0;
    }
    return tracks;
}

Measured inNewProcess(const std::function<double()>& work) {
    std::array<int, 2> ends{};
    if (::pipe(ends.data()) != 0)
        throw std::runtime_error("cannot make a pipe");
    const pid_t child = ::fork();
    if (child == 0) {
        const double value = work();
        ::_exit(::write(ends[1], &value, sizeof value) == sizeof value ? 0 : 1);
    }
    ::close(ends[1]);
    Measured measured;
    const bool hasAnswered = ::read(ends[0], &measured.value, sizeof measured.value) == sizeof measured.value;
    ::close(ends[0]);
    rusage usage{};
    ::wait4(child, nullptr, 0, &usage);
    if (!hasAnswered)
        throw std::runtime_error("the benchmark's process failed");
    measured.peakMegabytes = static_cast<double>(usage.ru_maxrss) / 1024;
    return measured;
}

} // namespace stretto::benchmarks
