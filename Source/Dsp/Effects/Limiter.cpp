#include "Dsp/Parts/DelayLines.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SlidingWindows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/Parts/TimeConstant.h"
#include "Dsp/ProcessorType.h"

#include <atomic>

namespace stretto {
namespace {

constexpr std::array limiterParameters{
    decibelParameter("inputDb", "Input", -48, 48, 0),
    decibelParameter("ceilingDb", "Ceiling", -60, 24, -1),
    secondsParameter("releaseSeconds", "Release", 10, 0.1),
};

/// Works on the cut, which is 1 minus the gain. The cut that a sample needs is held for the look-ahead,
/// and then averaged over no longer than that, so it is whole by the time that the sample comes out.
class Limiter final : public Processor {
public:
    explicit Limiter(const ProcessorSetup& setup)
        : sampleRate_(setup.sampleRate),
          lookAhead_(static_cast<int>(toFrames(Seconds{0.005}, sampleRate_).value)),
          waiting_(lookAhead_ + 1),
          hold_(lookAhead_ + 1),
          firstMean_(lookAhead_ / 2 + 1),
          secondMean_(lookAhead_ / 2 + 1) {}

    void process(const ProcessBlock& block) noexcept override {
        double lowestGain = 1;
        forEachSteadyRun(block, [&](const SteadyRun& run) {
            const float input = input_(run[inputDb], gainFromDb);
            const float ceiling = ceiling_(run[ceilingDb], gainRoundedDown);
            const double release = release_(run[releaseSeconds], sampleRate_, retentionPerFrame);
            for (int frame = 0; frame < run.audio.frames; ++frame) {
                const float left = input * run.audio.left[frame];
                const float right = input * run.audio.right[frame];
                waiting_.write({left, right, ceiling});
                const double gain = nextGain(std::max(std::abs(left), std::abs(right)), ceiling, release);
                run.audio.left[frame] = limited(0, gain);
                run.audio.right[frame] = limited(1, gain);
                lowestGain = std::min(lowestGain, gain);
            }
        });
        shownDb_.store(static_cast<float>(std::abs(dbFromGain(lowestGain))), std::memory_order_relaxed);
    }

    void reset() noexcept override {
        waiting_.reset();
        hold_.reset();
        firstMean_.reset();
        secondMean_.reset();
        cut_ = 0;
        shownDb_.store(0, std::memory_order_relaxed);
    }

    int latency() const noexcept override { return lookAhead_; }
    Seconds longestGap() const noexcept override { return toSeconds(Frames{lookAhead_}, sampleRate_); }
    float gainReductionDb() const noexcept override { return shownDb_.load(std::memory_order_relaxed); }

private:
    enum Index { inputDb, ceilingDb, releaseSeconds };
    static constexpr std::size_t ceilingLine = 2;

    static float gainRoundedDown(double decibels) noexcept {
        const float nearest = gainFromDb(decibels);
        return nearest > std::pow(10.0, decibels / 20) ? std::nextafter(nearest, 0.0f) : nearest;
    }

    double nextGain(double peak, double ceiling, double release) noexcept {
        constexpr double negligibleCut = 1e-6;
        const double needed = hold_.next(peak > ceiling ? 1 - ceiling / peak : 0);
        cut_ = std::max(needed, cut_ < negligibleCut ? 0 : approach(cut_, needed, release));
        return 1 - secondMean_.next(firstMean_.next(cut_));
    }

    /// The clamp takes off only what rounding has left.
    float limited(std::size_t side, double gain) const noexcept {
        const float ceiling = waiting_.read(ceilingLine, lookAhead_ + 1);
        return std::clamp(static_cast<float>(gain * waiting_.read(side, lookAhead_ + 1)), -ceiling, ceiling);
    }

    int sampleRate_;
    int lookAhead_;
    Derived<float, float> input_;
    Derived<float, float> ceiling_;
    Derived<double, float, int> release_;
    /// Left, right, and the ceiling that they came in under.
    DelayLines<3> waiting_;
    SlidingMaximum hold_;
    double cut_ = 0;
    /// Two means in a row make an S-shaped ramp.
    SlidingMean firstMean_;
    SlidingMean secondMean_;
    std::atomic<float> shownDb_ = 0;
};

} // namespace

extern const ProcessorType limiterType{.id = "limiter",
                                       .name = "Limiter",
                                       .parameters = limiterParameters,
                                       .create = makeProcessor<Limiter>,
                                       .reducesGain = true};

} // namespace stretto
