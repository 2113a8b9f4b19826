#pragma once

#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/WavFiles.h"

#include <random>

namespace stretto::test {

inline constexpr int lowRate = 8'000;

/// The first seconds of the mix, at the project's rate.
Stereo mixOf(const Project& project, double seconds = 2);

/// The largest difference on either side, as a share of the first one's peak. Very quiet sound is held to
/// the standard of -20 dB.
double mismatch(const Stereo& first, const Stereo& second);

/// Short songs with a bit of everything, the same for each seed.
class RandomSongs {
public:
    /// Every fourth is nested 20 deep.
    Project song(unsigned seed);

    bool chance(double probability) { return static_cast<double>(below(1000)) < probability * 1000; }
    std::size_t below(std::size_t limit) { return random_() % limit; }
    template <typename T>
    T oneOf(const std::vector<T>& choices) {
        return choices[below(choices.size())];
    }

private:
    double beat(std::size_t quarters) { return static_cast<double>(below(quarters)) / 4; }
    TrackId nextId() { return "t" + std::to_string(++tracks_); }
    Track leaf(const Transform& around);
    Track nest(int depth, const Transform& around, bool isSparse);
    void mix(Track& track, double busyness);
    Project withLinks(Project project);

    TemporaryFolder folder_;
    Path sample_ = writeWav(folder_ / "noise.wav", noise(0.3f, 800), lowRate);
    unsigned tracks_ = 0;
    std::mt19937 random_{tracks_};
};

} // namespace stretto::test
