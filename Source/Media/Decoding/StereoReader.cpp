#include "Media/Decoding/StereoReader.h"

#include <limits>

namespace stretto::media {
namespace {

constexpr int samplesPerDecode = 8192;
constexpr int rememberedFrames = 2048;

} // namespace

void silenceNonFinite(std::span<float> samples) {
    for (float& sample : samples)
        sample = std::abs(sample) <= std::numeric_limits<float>::max() ? sample : 0.0f;
}

StereoReader::StereoReader(const InputFile& file, const EncodedAudio& audio)
    : samples_(file.part(audio.bytes)),
      plain_(audio.plain),
      decoder_(plain_ ? nullptr : audio.makeDecoder(samples_)),
      foldDown_(audio.foldDown),
      length_(audio.info.frames),
      decodesExactly_(audio.decodesExactly),
      interleaved_(plain_ ? 0 : samplesPerDecode),
      recent_(plain_ ? 0 : rememberedFrames) {}

void StereoReader::readStored(Frames start, int frames, std::uint8_t* bytes) {
    samples_.seek(plain_->bytesIn(start.value), SEEK_SET);
    samples_.read(bytes, plain_->bytesIn(frames));
    samples_.throwIfFailed();
}

void StereoReader::readPlain(Frames start, const AudioBlock& block) {
    constexpr int framesInRead = samplesPerDecode / 2;
    std::array<std::uint8_t, samplesPerDecode * sizeof(float) + pcmSlackBytes> bytes;
    for (int done = 0; done < block.frames; done += framesInRead) {
        const AudioBlock part = block.slice(done, std::min(framesInRead, block.frames - done));
        readStored(start + Frames{done}, part.frames, bytes.data());
        unpackPcm(bytes.data(), *plain_, part);
    }
}

void StereoReader::read(Frames start, const AudioBlock& block) {
    const auto inFile = Interval<Frames>{start, start + Frames{block.frames}}.intersection({{}, length_});
    if (inFile.length() != Frames{block.frames})
        block.clear();
    if (inFile.empty())
        return;
    const AudioBlock wanted =
        block.slice(static_cast<int>((inFile.start - start).value), static_cast<int>(inFile.length().value));

    if (plain_) {
        readPlain(inFile.start, wanted);
        position_ = inFile.end;
        return;
    }

    const std::int64_t overlap = (position_ - inFile.start).value;
    int reused = 0;
    if (decodesExactly_ && overlap >= 0 && overlap <= std::min(recentFrames_, wanted.frames)) {
        reused = static_cast<int>(overlap);
        wanted.slice(0, reused).copy(recent_.block().slice(recentFrames_ - reused, reused));
    } else {
        decoder_->seek(inFile.start);
        position_ = inFile.start;
    }
    readNext(wanted.slice(reused, wanted.frames - reused));
    remember(wanted);
}

void StereoReader::readNext(const AudioBlock& block) {
    if (plain_) {
        read(position_, block);
        return;
    }
    const int framesPerDecode = samplesPerDecode / static_cast<int>(foldDown_.size());
    int done = 0;
    while (done < block.frames) {
        const int got = decoder_->read(interleaved_.data(), std::min(framesPerDecode, block.frames - done));
        if (got == 0)
            break;
        silenceNonFinite(std::span(interleaved_).first(got * foldDown_.size()));
        fold(block.slice(done, got));
        done += got;
    }
    block.slice(done, block.frames - done).clear();
    position_ += Frames{block.frames};
    recentFrames_ = 0;
}

void StereoReader::fold(const AudioBlock& block) const {
    const float* sample = interleaved_.data();
    if (isMono()) {
        std::copy_n(sample, block.frames, block.left);
        std::copy_n(sample, block.frames, block.right);
    } else if (foldDown_.size() == 2) {
        for (std::ptrdiff_t frame = 0; frame < block.frames; ++frame) {
            block.left[frame] = sample[2 * frame];
            block.right[frame] = sample[2 * frame + 1];
        }
    } else {
        block.clear();
        for (int frame = 0; frame < block.frames; ++frame) {
            for (const StereoGain& gain : foldDown_) {
                block.left[frame] += gain.left * *sample;
                block.right[frame] += gain.right * *sample++;
            }
        }
        for (float* side : block.channels())
            silenceNonFinite(std::span(side, block.frames));
    }
}

void StereoReader::remember(const AudioBlock& block) {
    recentFrames_ = std::min(rememberedFrames, block.frames);
    recent_.first(recentFrames_).copy(block.slice(block.frames - recentFrames_, recentFrames_));
}

} // namespace stretto::media
