#include "StretchFixtures.h"

#include <catch2/catch.hpp>

namespace stretto::test {

Stretch steadily(std::int64_t frames, double speed, double semitones) {
    const Frames output{std::max<std::int64_t>(std::llround(static_cast<double>(frames) / speed), 1)};
    return {.part = frameSpan(0, frames), .semitones = semitones, .anchors = {{Frames{frames}, output}}};
}

StretchRig::StretchRig(const Path& cache, std::size_t budgetBytes)
    : pool(budgetBytes, cache.empty() ? folder / "cache" : cache) {}

Path StretchRig::write(const Samples& samples, int channels) const {
    return writeSoundFile(folder / "original.wav", floatWav, samples, sampleRate, channels);
}

void StretchRig::cue(const Path& file, const Stretch& stretch, StretchQuality quality) {
    source = pool.openStretched(file, sampleRate, stretch, quality);
    pool.setCues({{source, {{}, source->length()}}}, sampleRate);
}

Stereo StretchRig::hear(std::int64_t start, std::int64_t end) {
    REQUIRE(pool.prepare(frameSpan(start, end), longPatience));
    Stereo heard{Samples(end - start), Samples(end - start)};
    REQUIRE(
        source->read(Frames{start}, {heard.left.data(), heard.right.data(), static_cast<int>(end - start)}));
    return heard;
}

Stereo StretchRig::hearAll(const Path& file, const Stretch& stretch, StretchQuality quality) {
    cue(file, stretch, quality);
    return hear(0, source->length().value);
}

} // namespace stretto::test
