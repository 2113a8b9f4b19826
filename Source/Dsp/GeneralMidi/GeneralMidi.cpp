#include "Dsp/GeneralMidi/GeneralMidi.h"

#include "Core/Sysex.h"
#include "Dsp/GeneralMidi/Ambience.h"

namespace stretto {
namespace {

class GeneralMidi final : public Processor {
public:
    GeneralMidi(const ProcessorSetup& setup, int voices)
        : oversampling_(1 + (setup.sampleRate - 1) / SoundFontSynth::maxSampleRate),
          synth_(setup.file, static_cast<double>(setup.sampleRate) / oversampling_, voices),
          channels_(midiChannels, Channel{Ambience(static_cast<double>(setup.sampleRate) / oversampling_)}),
          framesPlayed_(framesInChunk()) {}

    int outputCount() const noexcept override { return midiChannels; }

    void process(const ProcessBlock& block) noexcept override {
        int done = 0;
        for (const MidiEvent& event : block.events) {
            play(block, done, event.frame);
            done = event.frame;
            send(event.message);
        }
        play(block, done, block.audio().frames);
    }

    void reset() noexcept override {
        synth_.silence();
        for (Channel& channel : channels_) {
            channel.ambience.reset();
            channel.chunk.block().clear();
        }
        fadeChunksLeft_ = 0;
    }

private:
    static constexpr int chunkFrames = SoundFontSynth::chunkFrames;
    static constexpr int fadeChunks = 4;
    static constexpr int fadeFrames = fadeChunks * chunkFrames;

    struct Channel {
        Ambience ambience;
        /// The chunk that is being played out.
        AudioBuffer chunk{chunkFrames};
        std::array<float, 2> frameBeforeChunk{};
        /// What its voices would have gone on to play, had a reset not cut them off.
        AudioBuffer fade{fadeFrames};
        bool isInUse = false;
    };

    int framesInChunk() const noexcept { return chunkFrames * oversampling_; }

    void send(const MidiView& message) noexcept {
        if (message.isNoteOn())
            channels_[message.channel()].isInUse = true;
        else if (resetMode(message) && fadeChunksLeft_ == 0 && synth_.isSounding())
            renderFade();
        synth_.send(message);
    }

    /// Has the synth render into a chunk of each channel's `buffer`.
    void renderVoices(AudioBuffer Channel::* buffer, int start) noexcept {
        std::array<AudioBlock, midiChannels> targets{};
        for (std::size_t index = 0; index < targets.size(); ++index) {
            if (channels_[index].isInUse) {
                targets[index] = (channels_[index].*buffer).block().slice(start, chunkFrames);
                targets[index].clear();
            }
        }
        synth_.render(targets);
    }

    // Most files begin with a reset, which would click on every return to their start.
    void renderFade() noexcept {
        for (int start = 0; start < fadeFrames; start += chunkFrames)
            renderVoices(&Channel::fade, start);
        for (Channel& channel : channels_)
            for (float* side : channel.fade.block().channels())
                for (int frame = 0; frame < fadeFrames; ++frame)
                    side[frame] *= static_cast<float>(fadeFrames - frame) / fadeFrames;
        fadeChunksLeft_ = fadeChunks;
    }

    // One chunk at a time, always: FluidSynth frees voices between calls, so longer calls would make the
    // sound depend on the block size.
    void renderChunk() noexcept {
        for (Channel& channel : channels_)
            channel.frameBeforeChunk = {channel.chunk.block().left[chunkFrames - 1],
                                        channel.chunk.block().right[chunkFrames - 1]};
        renderVoices(&Channel::chunk, 0);
        for (int index = 0; index < midiChannels; ++index) {
            Channel& channel = channels_[index];
            if (!channel.isInUse)
                continue;
            const AudioBlock chunk = channel.chunk.block();
            if (fadeChunksLeft_ > 0)
                chunk.add(
                    channel.fade.block().slice(fadeFrames - fadeChunksLeft_ * chunkFrames, chunkFrames));
            channel.ambience.process(chunk, synth_.sends(index), synthFrames_);
        }
        fadeChunksLeft_ = std::max(0, fadeChunksLeft_ - 1);
        framesPlayed_ = 0;
        synthFrames_ += chunkFrames;
    }

    void play(const ProcessBlock& block, int from, int to) noexcept {
        while (from < to) {
            if (framesPlayed_ == framesInChunk())
                renderChunk();
            const int count = std::min(to - from, framesInChunk() - framesPlayed_);
            for (std::size_t index = 0; index < channels_.size(); ++index)
                if (channels_[index].isInUse)
                    playOut(channels_[index], block.outputs[index].slice(from, count));
            from += count;
            framesPlayed_ += count;
        }
    }

    void playOut(Channel& channel, const AudioBlock& output) const noexcept {
        if (oversampling_ == 1) {
            output.copy(channel.chunk.block().slice(framesPlayed_, output.frames));
            return;
        }
        // Straight lines will do: the images of anything audible lie far above hearing.
        for (const int side : {0, 1}) {
            const float* chunk = channel.chunk.block().channels()[side];
            for (int frame = 0; frame < output.frames; ++frame) {
                const int index = (framesPlayed_ + frame) / oversampling_;
                const int step = (framesPlayed_ + frame) % oversampling_;
                const float before = index > 0 ? chunk[index - 1] : channel.frameBeforeChunk[side];
                const float share = static_cast<float>(step + 1) / static_cast<float>(oversampling_);
                output.channels()[side][frame] = before + (chunk[index] - before) * share;
            }
        }
    }

    /// Above FluidSynth's highest rate, it runs at a whole fraction of ours.
    int oversampling_;
    SoundFontSynth synth_;
    std::vector<Channel> channels_;
    int framesPlayed_;
    int fadeChunksLeft_ = 0;
    std::size_t synthFrames_ = 0;
};

template <int Voices>
constexpr ProcessorType generalMidiWith{
    .id = "soundfont",
    .name = "General MIDI",
    .role = ProcessorRole::instrument,
    .create = [](const ProcessorSetup& setup) -> std::unique_ptr<Processor> {
        return std::make_unique<GeneralMidi>(setup, Voices);
    }};

} // namespace

const ProcessorType generalMidiType = generalMidiWith<SoundFontSynth::mostVoices>;
const ProcessorType halfGeneralMidiType = generalMidiWith<SoundFontSynth::mostVoices / 2>;

} // namespace stretto
