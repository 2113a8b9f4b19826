#include "Scenes.h"

#include "Support/Songs.h"

#include <fmt/core.h>
#include <sndfile.hh>

#include <random>

namespace stretto::benchmarks {
namespace {

constexpr int sceneSeconds = 120;
constexpr int sceneBeats = 2 * sceneSeconds;
constexpr int sceneTracks = 128;
/// More than fit in the window, so that no two lanes in view share a waveform.
constexpr int sceneFiles = 24;

/// Bursts of noise that fill the height of a lane.
Path writeBursts(const Path& file, unsigned seed) {
    constexpr int rate = 48'000;
    std::minstd_rand random(seed + 1);
    std::uniform_real_distribution<float> sample(-1, 1);
    SndfileHandle wav(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, rate);
    std::vector<float> burst(rate / 2);
    for (int beat = 0; beat < sceneBeats; ++beat) {
        float level = 0.75f + sample(random) / 4;
        for (float& frame : burst)
            frame = sample(random) * (level *= 0.99995f);
        if (wav.writef(burst.data(), std::ssize(burst)) != std::ssize(burst))
            throw std::runtime_error("cannot write " + file.string());
    }
    return file;
}

std::vector<Track> stems(const std::vector<Path>& files, int clipsEach) {
    const double seconds = static_cast<double>(sceneSeconds) / clipsEach;
    const Seconds fade{clipsEach > 1 ? seconds / 8 : 0};
    std::vector<Track> tracks;
    for (int number = 0; number < sceneTracks; ++number) {
        Track& track = tracks.emplace_back(Track{.name = fmt::format("Stem {}", number + 1)});
        track.volumeDb = -0.1 * number;
        track.pan = (number % 19 - 9) / 10.0;
        for (int clip = 0; clip < clipsEach; ++clip)
            track.clips.push_back({Beats{2 * seconds * clip}, AudioClip{files[number % files.size()],
                                                                        Seconds{seconds * clip},
                                                                        Seconds{seconds},
                                                                        false,
                                                                        {.fadeIn = fade, .fadeOut = fade}}});
    }
    return tracks;
}

std::vector<Track> millionNotes(int parts) {
    const int notesEach = 1'000'000 / parts;
    std::minstd_rand random(parts);
    std::vector<Track> tracks;
    for (int part = 0; part < parts; ++part) {
        std::vector<Note> notes;
        notes.reserve(notesEach);
        for (int note = 0; note < notesEach; ++note)
            notes.push_back(test::noteAt(static_cast<double>(note) * sceneBeats / notesEach, 1.0 / 64,
                                         24 + static_cast<int>(random() % 84)));
        tracks.push_back(test::synthTrack("", std::move(notes)));
    }
    return tracks;
}

} // namespace

std::vector<Scene> crowdedScenes(const Path& folder) {
    std::vector<Path> files;
    files.reserve(sceneFiles);
    for (unsigned number = 0; number < sceneFiles; ++number)
        files.push_back(writeBursts(folder / fmt::format("stem {}.wav", number + 1), number));
    return {{"128 stems", test::songOf(stems(files, 1))},
            {"128 stems in a metatrack, each cut into 60 faded clips",
             test::songOf({test::group("all", stems(files, 60))})},
            {"a million notes on one track", test::songOf(millionNotes(1))},
            {"a million notes on 32 tracks in a metatrack",
             test::songOf({test::group("all", millionNotes(32))})}};
}

} // namespace stretto::benchmarks
