#include "Dsp/GeneralMidi/Ambience.h"

#include "Core/Level.h"

#include <bit>
#include <numbers>
#include <utility>

namespace stretto {
namespace {

constexpr std::size_t chunkSize = SoundFontSynth::chunkFrames;

// The levels and the decay follow FluidSynth's defaults, which is how most people know their files.
constexpr double roomDecaySeconds = 1.0;
constexpr float reverbLevel = 0.5f;
constexpr float chorusLevel = 0.77f;

constexpr std::array diffuserSeconds{0.00311, 0.00479, 0.00773};
constexpr float diffusion = 0.6f;
constexpr std::array lineSeconds{0.02013, 0.02371, 0.02789, 0.03187, 0.03671, 0.04129, 0.04663, 0.05281};
/// How much of the previous sample each pass mixes in, so that the treble dies first.
constexpr float roomDamping = 0.12f;

/// Three voices sweep a third of a turn apart. The first two are set against each other, for width.
constexpr std::array<StereoGain, 3> chorusVoices{{{3.67f, -3}, {-3, 3.67f}, {0.67f, 0.67f}}};
constexpr double chorusDepthSeconds = 0.008;
constexpr double chorusHertz = 0.3;

int chunksIn(double seconds, double sampleRate) {
    return 1 + static_cast<int>(seconds * sampleRate / chunkSize);
}

float rampAt(float from, float to, std::size_t frame) {
    return from + (to - from) * (static_cast<float>(static_cast<int>(frame)) / chunkSize);
}

} // namespace

// Chunks are written whole, and the first is kept again after the last, so that no read has to wrap.
Ambience::ChunkDelay::ChunkDelay(double frames, float gain, float lateGain)
    : length_(std::max(chunkSize, static_cast<std::size_t>(frames)) | 1),
      lap_((length_ / chunkSize + 2) * chunkSize),
      gain_(gain),
      lateGain_(lateGain),
      ring_(lap_ + chunkSize) {}

RoomStretch::Delay Ambience::ChunkDelay::next() noexcept {
    if (position_ == chunkSize)
        std::copy_n(ring_.data(), chunkSize, &ring_[lap_]);
    const std::size_t past = position_ > length_ ? position_ - length_ - 1 : position_ + lap_ - length_ - 1;
    const std::size_t present =
        std::exchange(position_, position_ + chunkSize == lap_ ? 0 : position_ + chunkSize);
    return {&ring_[past], &ring_[present], gain_, lateGain_};
}

Ambience::Ambience(double sampleRate)
    : sampleRate_(sampleRate),
      chorusRing_(std::bit_ceil(chunkSize + static_cast<std::size_t>(2 + chorusDepthSeconds * sampleRate))) {
    for (std::size_t index = 0; index < diffusers_.size(); ++index)
        diffusers_[index] = ChunkDelay(diffuserSeconds[index] * sampleRate, diffusion, 0);
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        const double loss = std::pow(0.001, lineSeconds[index] / roomDecaySeconds);
        const auto gain = static_cast<float>(loss / std::sqrt(lines_.size()));
        lines_[index] =
            ChunkDelay(lineSeconds[index] * sampleRate, gain * (1 - roomDamping), gain * roomDamping);
    }
}

void Ambience::process(const AudioBlock& chunk, EffectSends sends, std::size_t position) noexcept {
    sends.reverb *= reverbLevel;
    sends.chorus *= chorusLevel;
    const EffectSends previous = std::exchange(sends_, sends);

    Chunk toReverb;
    Chunk toChorus;
    int soundingFrames = 0;
    for (std::size_t frame = 0; frame < chunkSize; ++frame) {
        const float mono = chunk.left[frame] + chunk.right[frame];
        soundingFrames += mono != 0 ? 1 : 0;
        toReverb[frame] = mono * rampAt(previous.reverb, sends.reverb, frame);
        toChorus[frame] = mono * rampAt(previous.chorus, sends.chorus, frame);
    }
    if (soundingFrames > 0) {
        // By then it has fallen by 120 dB.
        chunksToRing_ = chunksIn(2 * roomDecaySeconds, sampleRate_);
        if (sends.chorus > 0)
            chunksOfChorus_ =
                chunksIn(static_cast<double>(chorusRing_.size()) / sampleRate_, sampleRate_) + 1;
    }
    if (!isRinging())
        return;

    --chunksToRing_;
    addReverb(toReverb, chunk);
    if (chunksOfChorus_ > 0) {
        --chunksOfChorus_;
        addChorus(toChorus, chunk, position);
    }
}

void Ambience::addReverb(const Chunk& input, const AudioBlock& output) noexcept {
    RoomStretch room{input.data(), output};
    std::ranges::transform(diffusers_, room.diffusers.begin(), &ChunkDelay::next);
    std::ranges::transform(lines_, room.lines.begin(), &ChunkDelay::next);
    runRoom(room);
}

void Ambience::addChorus(const Chunk& input, const AudioBlock& output, std::size_t position) noexcept {
    const std::size_t mask = chorusRing_.size() - 1;
    std::ranges::copy(input, &chorusRing_[position & mask]);

    double turns = 0;
    for (const StereoGain gain : chorusVoices) {
        const auto delayAt = [&](std::size_t frame) {
            const double phase = turns + chorusHertz * static_cast<double>(frame) / sampleRate_;
            return static_cast<float>(chorusDepthSeconds * sampleRate_ *
                                      (1 - std::sin(2 * std::numbers::pi * phase)) / 2);
        };
        const float from = delayAt(position);
        const float to = delayAt(position + chunkSize);
        for (std::size_t frame = 0; frame < chunkSize; ++frame) {
            const float delay = rampAt(from, to, frame);
            const int whole = static_cast<int>(delay);
            const float newer = chorusRing_[(position + frame - whole) & mask];
            const float older = chorusRing_[(position + frame - whole - 1) & mask];
            const float voice = newer + (older - newer) * (delay - static_cast<float>(whole));
            output.left[frame] += gain.left * voice;
            output.right[frame] += gain.right * voice;
        }
        turns += 1.0 / chorusVoices.size();
    }
}

void Ambience::reset() noexcept {
    for (ChunkDelay& diffuser : diffusers_)
        diffuser.clear();
    for (ChunkDelay& line : lines_)
        line.clear();
    std::ranges::fill(chorusRing_, 0.0f);
    chunksToRing_ = chunksOfChorus_ = 0;
}

} // namespace stretto
