#pragma once

#include "Media/AudioPool.h"
#include "Support/Signals.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"

#include <sndfile.h>

#include <functional>

// Here Samples are interleaved, and stereo unless said otherwise.

namespace stretto::test {

inline constexpr std::chrono::milliseconds longPatience{60'000};
inline constexpr int floatWav = SF_FORMAT_WAV | SF_FORMAT_FLOAT;
inline constexpr int wav24 = SF_FORMAT_WAV | SF_FORMAT_PCM_24;
inline constexpr int flac24 = SF_FORMAT_FLAC | SF_FORMAT_PCM_24;
inline constexpr int oggVorbis = SF_FORMAT_OGG | SF_FORMAT_VORBIS;
inline constexpr int oggOpus = SF_FORMAT_OGG | SF_FORMAT_OPUS;
inline constexpr int mp3 = SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III;

using Signal = std::function<float(std::int64_t frame, int channel)>;

/// Says where it is, and is exact in 24 bits. It rises on the left and falls on the right.
float positionSignal(std::int64_t frame, int channel);
/// Never repeats, and survives lossy codecs.
float sweepSignal(std::int64_t frame, int channel);
Signal sineSignal(double hertz, int sampleRate, double amplitude);

Samples sampled(const Signal& signal, std::int64_t start, std::int64_t frames, int channels = 2);

/// These two use libsndfile alone, as a second opinion.
Path writeSoundFile(const Path& file, int format, const Samples& samples, int sampleRate = 48'000,
                    int channels = 2);
Samples readSoundFile(const Path& file);

/// Reads as the audio thread does. Nothing if the source says that it is late.
std::optional<Samples> readSource(const AudioSource& source, std::int64_t start, int frames);
/// All of a file, through a pool of its own.
Samples playFile(const Path& file, int sampleRate = 48'000);

Interval<Frames> frameSpan(std::int64_t start, std::int64_t end);

} // namespace stretto::test
