#pragma once

#include "Dsp/GeneralMidi/SoundFontSynth.h"
#include "Dsp/Vector/Room.h"

namespace stretto {

/// The reverb and chorus of one General MIDI channel.
///
/// Each channel has its own, so that a track's fader, pan, effects and stem hold all of its sound. That
/// is affordable because no loop here is shorter than a chunk: every step runs across a whole chunk at
/// once, in vectors. A silent channel costs nothing.
class Ambience {
public:
    explicit Ambience(double sampleRate);

    /// Audio thread, as are the rest. Adds to one chunk, in place. `position` counts the synth's frames.
    void process(const AudioBlock& chunk, EffectSends sends, std::size_t position) noexcept;
    bool isRinging() const noexcept { return chunksToRing_ > 0; }
    void reset() noexcept;

private:
    using Chunk = std::array<float, SoundFontSynth::chunkFrames>;

    class ChunkDelay {
    public:
        ChunkDelay() = default;
        ChunkDelay(double frames, float gain, float lateGain);

        /// Moves on by a chunk, which the caller then reads and writes.
        RoomStretch::Delay next() noexcept;
        void clear() noexcept { std::ranges::fill(ring_, 0.0f); }

    private:
        std::size_t length_ = 0;
        std::size_t lap_ = 0;
        float gain_ = 0;
        float lateGain_ = 0;
        std::vector<float> ring_;
        std::size_t position_ = 0;
    };

    void addReverb(const Chunk& input, const AudioBlock& output) noexcept;
    void addChorus(const Chunk& input, const AudioBlock& output, std::size_t position) noexcept;

    double sampleRate_;
    EffectSends sends_;
    int chunksToRing_ = 0;

    std::array<ChunkDelay, RoomStretch::diffuserCount> diffusers_;
    std::array<ChunkDelay, RoomStretch::lineCount> lines_;

    std::vector<float> chorusRing_;

    int chunksOfChorus_ = 0;
};

} // namespace stretto
