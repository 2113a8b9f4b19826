#pragma once

#include "Support/Songs.h"

namespace stretto::test {

/// Gain, pan, two EQs, two filters, a compressor and a delay, all set by `number`.
inline std::vector<ProcessorSettings> eightEffects(int number) {
    const double n = number;
    return {
        processor("gain", {{"gainDb", 1 - n / 50}}),
        processor("pan", {{"pan", (number % 11 - 5) / 10.0}}),
        processor(
            "eq",
            {{"lowHz", 100 + n}, {"lowDb", 1 + n / 40}, {"midDb", -2 - n / 60}, {"highDb", 2 - n / 90}}),
        processor("eq",
                  {{"midHz", 500 + 9 * n}, {"lowDb", -1 - n / 80}, {"midDb", 3 + n / 70}, {"highDb", -1.5}}),
        processor("filter", {{"mode", "highpass"}, {"cutoffHz", 30 + n / 2}}),
        processor("filter", {{"cutoffHz", 9000 + 40 * n}, {"q", 0.6 + n / 400}}),
        processor(
            "compressor",
            {{"thresholdDb", -50 - n / 20}, {"ratio", 2 + n / 50}, {"releaseSeconds", 0.002 + n / 4000}}),
        processor("delay", {{"beats", 0.01 + n / 400}, {"feedback", 0.1 + n / 1000}})};
}

/// The tracks, spread over metatracks that lie that deep inside one another.
inline Project nestedSong(const std::vector<Track>& tracks, std::size_t depth) {
    std::vector<Track> level;
    for (std::size_t outward = 0; outward < depth; ++outward) {
        for (std::size_t index = outward; index < tracks.size(); index += depth)
            level.push_back(tracks[index]);
        level = {group("", level)};
    }
    return songOf(level);
}

} // namespace stretto::test
