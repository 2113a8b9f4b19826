#include "Dsp/Parts/Blend.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/Silence.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/Parts/VariableDelay.h"
#include "Dsp/ProcessorType.h"

#include <numbers>

namespace stretto {
namespace {

constexpr std::array delayParameters{
    ParameterSpec{"beats", "Time", 0, 16, 0.75, ParameterUnit::beats, ParameterScale::logarithmic},
    ParameterSpec{"feedback", "Feedback", 0, 0.99, 0.35, ParameterUnit::fraction},
    hertzParameter("toneHz", "Tone", 8'000),
    fractionParameter("pingPong", "Ping-pong", 0),
    fractionParameter("mix", "Mix", 0.3),
};

class DelayEffect final : public Processor {
public:
    explicit DelayEffect(const ProcessorSetup& setup)
        : sampleRate_(setup.sampleRate),
          line_(longest, echoTime(delayParameters[beats].defaultValue, ProcessBlock{}.bpm), sampleRate_) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [&](const SteadyRun& run) {
            line_.setTime(echoTime(run[beats], block.bpm));
            for (int done = 0; done < run.audio.frames;) {
                const int frames = std::min({run.audio.frames - done, line_.reach(), chunkFrames});
                addEchoes(run.audio.slice(done, frames), run);
                done += frames;
            }
        });
    }

    void reset() noexcept override {
        line_.reset();
        leftEcho_ = rightEcho_ = 0;
    }

    bool isAtRest() const noexcept override { return line_.isAtRest() && leftEcho_ == 0 && rightEcho_ == 0; }
    Seconds longestGap() const noexcept override { return line_.time(); }

private:
    enum Index { beats, feedback, toneHz, pingPong, mix };
    /// 1.5 MB at 48 kHz.
    static constexpr Seconds longest{4};
    static constexpr int chunkFrames = 256;

    /// No frame of `audio` hears the echo of another, so only dull() has to go one at a time.
    void addEchoes(const AudioBlock& audio, const SteadyRun& run) noexcept {
        std::array<float, chunkFrames> lefts;
        std::array<float, chunkFrames> rights;
        const AudioBlock echoes{lefts.data(), rights.data(), audio.frames};
        line_.read(echoes);
        dull(echoes, dullness_(run[toneHz], sampleRate_, retentionForTone));

        const float repeat = run[feedback];
        const float crossing = run[pingPong];
        const float wet = run[mix];
        for (int frame = 0; frame < audio.frames; ++frame) {
            const float left = audio.left[frame];
            const float right = audio.right[frame];
            const float leftEcho = lefts[frame];
            const float rightEcho = rights[frame];
            // In ping-pong all the input starts on the left, and each repeat changes sides.
            lefts[frame] = blend(left + repeat * leftEcho, (left + right) / 2 + repeat * rightEcho, crossing);
            rights[frame] = blend(right + repeat * rightEcho, repeat * leftEcho, crossing);
            audio.left[frame] = blend(left, leftEcho, wet);
            audio.right[frame] = blend(right, rightEcho, wet);
        }
        line_.write(echoes);
    }

    void dull(const AudioBlock& echoes, float retention) noexcept {
        // As members, these would be read again after each write to the audio.
        float left = leftEcho_;
        float right = rightEcho_;
        for (int frame = 0; frame < echoes.frames; ++frame) {
            left = blend(echoes.left[frame], left, retention);
            right = blend(echoes.right[frame], right, retention);
            if (std::min(std::abs(left), std::abs(right)) < static_cast<float>(inaudible)) [[unlikely]] {
                left = zeroIfInaudible(left);
                right = zeroIfInaudible(right);
            }
            echoes.left[frame] = left;
            echoes.right[frame] = right;
        }
        leftEcho_ = left;
        rightEcho_ = right;
    }

    /// A time that does not fit is halved until it does, which keeps the echoes in step with the music.
    static Seconds echoTime(double lengthInBeats, double bpm) noexcept {
        const Seconds time{lengthInBeats * 60 / bpm};
        return time <= longest ? time : time / std::exp2(std::ceil(std::log2(time.value / longest.value)));
    }

    /// A one-pole low-pass that opens completely at half the sample rate.
    static float retentionForTone(double hertz, int sampleRate) noexcept {
        const double sine = std::sin(std::numbers::pi * std::min(0.5, hertz / sampleRate));
        return static_cast<float>((1 - sine) / (1 + sine));
    }

    int sampleRate_;
    VariableDelay line_;
    Derived<float, float, int> dullness_;
    float leftEcho_ = 0;
    float rightEcho_ = 0;
};

} // namespace

extern const ProcessorType delayType{
    .id = "delay", .name = "Delay", .parameters = delayParameters, .create = makeProcessor<DelayEffect>};

} // namespace stretto
