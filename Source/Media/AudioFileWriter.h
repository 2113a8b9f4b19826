#pragma once

#include "Core/AudioBlock.h"
#include "Core/Files.h"

#include <memory>

namespace stretto {

enum class AudioFormat { wav, flac, ogg, mp3 };
enum class BitDepth { int16, int24, float32 };

/// By the extension, in any case.
std::optional<AudioFormat> audioFormatOf(const Path& file);

struct AudioFileSettings {
    AudioFormat format = AudioFormat::wav;
    int sampleRate = 48'000;
    /// 16 bits are dithered. Lossy formats have no depth.
    BitDepth depth = BitDepth::int24;
};

/// Of the audio as it was given, before any clipping.
struct AudioLevels {
    Frames frames{};
    float peak = 0;
    /// Integrated loudness, or nothing when it is too short or too quiet to have one.
    std::optional<double> lufs{};
    /// Samples that were beyond what the file can hold.
    std::int64_t clippedSamples = 0;
};

/// Writes a stereo file, which appears only when finish() succeeds. Its Errors name the file. The bytes
/// do not depend on how the frames are cut into blocks.
class AudioFileWriter {
public:
    /// Refuses settings that the format cannot hold, saying what it can.
    AudioFileWriter(const Path& file, const AudioFileSettings& settings);
    ~AudioFileWriter();
    AudioFileWriter(const AudioFileWriter&) = delete;
    AudioFileWriter& operator=(const AudioFileWriter&) = delete;

    void write(const AudioBlock& block);
    AudioLevels finish();

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace stretto
