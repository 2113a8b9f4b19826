#include "Media/AudioFileWriter.h"

#include "Core/Limits.h"
#include "Media/Decoding/StereoReader.h"
#include "Media/Encoding/Encoder.h"
#include "Media/Encoding/LoudnessMeter.h"

#include <future>
#include <map>
#include <utility>

namespace stretto {
namespace {

std::unique_ptr<media::Encoder> makeEncoder(media::OutputFile& file, const AudioFileSettings& settings) {
    if (settings.sampleRate < limits::minSampleRate || settings.sampleRate > limits::maxSampleRate)
        file.fail(fmt::format("the sample rate must be from {} to {} Hz, not {}", limits::minSampleRate,
                              limits::maxSampleRate, settings.sampleRate));
    switch (settings.format) {
    case AudioFormat::flac:
        return media::makeFlacEncoder(file, settings);
    case AudioFormat::ogg:
        return media::makeVorbisEncoder(file, settings);
    case AudioFormat::mp3:
        return media::makeMp3Encoder(file, settings);
    case AudioFormat::wav:
        break;
    }
    return media::makeWavEncoder(file, settings);
}

} // namespace

std::optional<AudioFormat> audioFormatOf(const Path& file) {
    static const std::map<std::string, AudioFormat> formats{{".wav", AudioFormat::wav},
                                                            {".flac", AudioFormat::flac},
                                                            {".ogg", AudioFormat::ogg},
                                                            {".mp3", AudioFormat::mp3}};
    const std::string extension = lowerCaseExtension(file);
    const auto found = formats.find(extension);
    return found != formats.end() ? std::optional(found->second) : std::nullopt;
}

class AudioFileWriter::Implementation {
public:
    Implementation(const Path& file, const AudioFileSettings& settings)
        : file_(file),
          encoder_(makeEncoder(file_, settings)),
          loudness_(settings.sampleRate),
          clips_(settings.format != AudioFormat::wav || settings.depth != BitDepth::float32) {}

    void write(const AudioBlock& block) {
        for (int done = 0; done < block.frames;) {
            const int count = std::min(block.frames - done, heldFrames - held_);
            float* next = &gathered_[2 * static_cast<std::size_t>(held_)];
            for (int frame = done; frame < done + count; ++frame) {
                *next++ = block.left[frame];
                *next++ = block.right[frame];
            }
            done += count;
            held_ += count;
            if (held_ == heldFrames)
                handOver();
        }
    }

    AudioLevels finish() {
        handOver();
        encoded_.get();
        encoder_->finish();
        file_.commit();
        levels_.lufs = loudness_.integrated();
        return levels_;
    }

private:
    /// Encoders always get this many, so that their bytes cannot depend on the caller's blocks.
    static constexpr int batchFrames = 8192;

    /// These are measured and encoded on another thread, while the caller makes the next.
    static constexpr int heldFrames = 4 * batchFrames;

    void handOver() {
        if (encoded_.valid())
            encoded_.get();
        gathered_.swap(handedOver_);
        encoded_ = std::async(std::launch::async, [this, frames = std::exchange(held_, 0)] {
            for (int done = 0; done < frames; done += batchFrames)
                encodeBatch(std::span(handedOver_)
                                .subspan(2 * static_cast<std::size_t>(done),
                                         2 * static_cast<std::size_t>(std::min(batchFrames, frames - done))));
            file_.beginSyncing();
        });
    }

    void encodeBatch(std::span<float> samples) {
        levels_.frames += Frames{std::ssize(samples) / 2};
        media::silenceNonFinite(samples);
        loudness_.add(samples);

        float peak = 0;
        for (const float sample : samples)
            peak = std::max(peak, std::abs(sample));
        levels_.peak = std::max(levels_.peak, peak);
        if (clips_ && peak > 1) {
            levels_.clippedSamples +=
                std::ranges::count_if(samples, [](float sample) { return std::abs(sample) > 1; });
            for (float& sample : samples)
                sample = std::clamp(sample, -1.0f, 1.0f);
        }
        encoder_->write(samples);
        file_.throwIfFailed();
    }

    media::OutputFile file_;
    std::unique_ptr<media::Encoder> encoder_;
    media::LoudnessMeter loudness_;
    bool clips_;
    std::vector<float> gathered_ = std::vector<float>(std::size_t{2} * heldFrames);
    std::vector<float> handedOver_ = gathered_;
    int held_ = 0;
    AudioLevels levels_;
    /// Last, so that it waits for its thread while all else is still there.
    std::future<void> encoded_;
};

AudioFileWriter::AudioFileWriter(const Path& file, const AudioFileSettings& settings)
    : implementation_(std::make_unique<Implementation>(file, settings)) {}

AudioFileWriter::~AudioFileWriter() = default;

void AudioFileWriter::write(const AudioBlock& block) {
    implementation_->write(block);
}

AudioLevels AudioFileWriter::finish() {
    return implementation_->finish();
}

} // namespace stretto
