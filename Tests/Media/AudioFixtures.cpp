#include "AudioFixtures.h"

#include "Core/RealtimeScope.h"

#include <catch2/catch.hpp>

#include <numbers>

namespace stretto::test {

float positionSignal(std::int64_t frame, int channel) {
    return static_cast<float>(channel == 0 ? frame + 1 : -frame - 1) * 0x1p-23f;
}

float sweepSignal(std::int64_t frame, int channel) {
    const auto time = static_cast<double>(frame);
    return static_cast<float>(0.5 * std::sin(time * (0.05 + 0.03 * channel + time * 1e-6)));
}

Signal sineSignal(double hertz, int sampleRate, double amplitude) {
    return [=](std::int64_t frame, int) {
        return static_cast<float>(
            amplitude * std::sin(2 * std::numbers::pi * hertz * static_cast<double>(frame) / sampleRate));
    };
}

Samples sampled(const Signal& signal, std::int64_t start, std::int64_t frames, int channels) {
    Samples samples;
    for (std::int64_t frame = start; frame < start + frames; ++frame)
        for (int channel = 0; channel < channels; ++channel)
            samples.push_back(signal(frame, channel));
    return samples;
}

Path writeSoundFile(const Path& file, int format, const Samples& samples, int sampleRate, int channels) {
    SF_INFO info{0, sampleRate, channels, format, 0, 0};
    SNDFILE* sound = sf_open(file.c_str(), SFM_WRITE, &info);
    REQUIRE(sound != nullptr);
    // This also makes it scale by a power of two, as its reader does.
    sf_command(sound, SFC_SET_CLIPPING, nullptr, SF_TRUE);
    sf_write_float(sound, samples.data(), std::ssize(samples));
    sf_close(sound);
    return file;
}

Samples readSoundFile(const Path& file) {
    SF_INFO info{};
    SNDFILE* sound = sf_open(file.c_str(), SFM_READ, &info);
    REQUIRE(sound != nullptr);
    Samples samples;
    Samples chunk(std::size_t{4096} * info.channels);
    while (const sf_count_t got = sf_read_float(sound, chunk.data(), std::ssize(chunk)))
        samples.insert(samples.end(), chunk.begin(), chunk.begin() + got);
    sf_close(sound);
    return samples;
}

std::optional<Samples> readSource(const AudioSource& source, std::int64_t start, int frames) {
    Samples sides(std::size_t{2} * frames, NAN);
    const AudioBlock block{sides.data(), sides.data() + frames, frames};
    if (const RealtimeScope realtime; !source.read(Frames{start}, block))
        return std::nullopt;
    return sampled([&](std::int64_t frame, int channel) { return block.channels()[channel][frame]; }, 0,
                   frames);
}

Samples playFile(const Path& file, int sampleRate) {
    AudioPool pool;
    const auto source = pool.open(file, sampleRate);
    const Interval<Frames> whole{{}, source->length()};
    pool.setCues({{source, whole}}, sampleRate);
    REQUIRE(pool.prepare(whole, longPatience));
    REQUIRE(pool.takeFailures().empty());
    return readSource(*source, 0, static_cast<int>(whole.end.value)).value();
}

Interval<Frames> frameSpan(std::int64_t start, std::int64_t end) {
    return {Frames{start}, Frames{end}};
}

} // namespace stretto::test
