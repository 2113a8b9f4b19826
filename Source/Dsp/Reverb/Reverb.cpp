#include "Dsp/Parts/Blend.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/Silence.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/Parts/VariableDelay.h"
#include "Dsp/ProcessorType.h"
#include "Dsp/Reverb/Diffuser.h"
#include "Dsp/Reverb/Tank.h"

namespace stretto {
namespace {

constexpr std::array reverbParameters{
    secondsParameter("preDelaySeconds", "Pre-delay", 0.5, 0.01),
    secondsParameter("decaySeconds", "Decay", 60, 2),
    fractionParameter("size", "Size", 0.5),
    fractionParameter("damping", "Damping", 0.5),
    fractionParameter("width", "Width", 1),
    fractionParameter("mix", "Mix", 0.25),
};

/// Pre-delay, two diffusers and a tank. Once the tail is inaudible, all but the pre-delay sleeps.
class ReverbEffect final : public Processor {
public:
    explicit ReverbEffect(const ProcessorSetup& setup)
        : preDelay_(Seconds{reverbParameters[preDelaySeconds].max},
                    Seconds{reverbParameters[preDelaySeconds].defaultValue}, setup.sampleRate),
          diffusers_{Diffuser{0.007, 1, setup.sampleRate}, Diffuser{0.019, 2, setup.sampleRate}},
          tank_(setup.sampleRate),
          patience_(toFrames(Tank::longestLine, setup.sampleRate).value) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [this](const SteadyRun& run) {
            preDelay_.setTime(Seconds{run[preDelaySeconds]});
            const Tank::Room room{run[decaySeconds], run[size], run[damping]};
            // The sides are unrelated, so the middle has to make up the power that narrowing takes.
            const float sideGain = run[width] / 2;
            const float middleGain = std::sqrt(0.5f - sideGain * sideGain);
            const float wet = run[mix];
            for (int frame = 0; frame < run.audio.frames; ++frame) {
                float& left = run.audio.left[frame];
                float& right = run.audio.right[frame];
                const auto tail = reverberate(preDelay_.read(), room);
                preDelay_.write({left, right});
                const float middle = middleGain * (tail[0] + tail[1]);
                const float side = sideGain * (tail[0] - tail[1]);
                left = blend(left, middle + side, wet);
                right = blend(right, middle - side, wet);
            }
        });
    }

    void reset() noexcept override {
        preDelay_.reset();
        fallAsleep();
    }

    Seconds longestGap() const noexcept override { return preDelay_.time() + Tank::longestLine; }

private:
    enum Index { preDelaySeconds, decaySeconds, size, damping, width, mix };
    using Stereo = VariableDelay::Frame;

    static bool isAudible(const Stereo& frame) noexcept {
        return std::abs(frame[0]) + std::abs(frame[1]) >= inaudible;
    }

    Stereo reverberate(const Stereo& input, const Tank::Room& room) noexcept {
        if (isAudible(input))
            framesUntilSleep_ = patience_;
        if (framesUntilSleep_ == 0)
            return {};

        Lanes lanes;
        for (std::size_t lane = 0; lane < reverbLanes; ++lane)
            lanes[lane] = input[lane % 2];
        for (auto& diffuser : diffusers_)
            lanes = diffuser.next(lanes);
        lanes = tank_.next(lanes, room);

        // These two give opposite signs to every other tap, so even a short tail differs between the sides.
        const Stereo tail{lanes[10], lanes[11]};
        if (isAudible(tail))
            framesUntilSleep_ = patience_;
        else if (--framesUntilSleep_ == 0)
            fallAsleep();
        return tail;
    }

    void fallAsleep() noexcept {
        std::ranges::for_each(diffusers_, &Diffuser::reset);
        tank_.reset();
        framesUntilSleep_ = 0;
    }

    VariableDelay preDelay_;
    std::array<Diffuser, 2> diffusers_;
    Tank tank_;
    /// Long enough for anything in the diffusers or the tank to have shown itself.
    std::int64_t patience_;
    std::int64_t framesUntilSleep_ = 0;
};

} // namespace

extern const ProcessorType reverbType{
    .id = "reverb", .name = "Reverb", .parameters = reverbParameters, .create = makeProcessor<ReverbEffect>};

} // namespace stretto
