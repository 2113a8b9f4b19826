#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/Parts/TimeConstant.h"
#include "Dsp/ProcessorType.h"

#include <atomic>

namespace stretto {
namespace {

constexpr std::array compressorParameters{
    decibelParameter("thresholdDb", "Threshold", -96, 24, -18),
    ParameterSpec{"ratio", "Ratio", 1, 100, 4, ParameterUnit::ratio, ParameterScale::logarithmic},
    secondsParameter("attackSeconds", "Attack", 2, 0.01),
    secondsParameter("releaseSeconds", "Release", 10, 0.15),
    decibelParameter("kneeDb", "Knee", 0, 48, 6),
    decibelParameter("makeupDb", "Make-up", -48, 48, 0),
};

/// Two straight lines in decibels, joined by a parabola.
class CompressionCurve {
public:
    CompressionCurve(float thresholdDb, float ratio, float kneeDb) noexcept
        : kneeDb_(kneeDb),
          kneeStartDb_(thresholdDb - kneeDb / 2),
          bend_(1 / (2 * std::max(kneeDb, 1e-6f))),
          slope_(1 - 1 / ratio) {}

    float reductionDb(float levelDb) const noexcept {
        const float over = std::max(0.0f, levelDb - kneeStartDb_);
        const float inKnee = std::min(over, kneeDb_);
        return slope_ * (inKnee * inKnee * bend_ + (over - inKnee));
    }

private:
    float kneeDb_;
    float kneeStartDb_;
    float bend_;
    float slope_;
};

/// Feed-forward, on the peak of the louder side. The reduction is held by the release and then smoothed
/// by the attack, so a steady tone settles on the curve and the gain has no corners.
class Compressor final : public Processor {
public:
    explicit Compressor(const ProcessorSetup& setup) : sampleRate_(setup.sampleRate) {}

    void process(const ProcessBlock& block) noexcept override {
        std::array<float, maxBlockFrames> room;
        double deepestDb = 0;
        forEachSteadyRun(block, [&](const SteadyRun& run) {
            const CompressionCurve curve{run[thresholdDb], run[ratio], run[kneeDb]};
            const std::span decibels = std::span(room).first(run.audio.frames);
            measureDecibels(run.audio, decibels.data());
            for (float& each : decibels)
                each = curve.reductionDb(each);
            deepestDb = std::max(deepestDb, follow(decibels, run));
            applyDecibels(decibels.data(), run.audio);
        });
        shownDb_.store(static_cast<float>(deepestDb), std::memory_order_relaxed);
    }

    void reset() noexcept override {
        heldDb_ = reductionDb_ = 0;
        shownDb_.store(0, std::memory_order_relaxed);
    }

    bool isAtRest() const noexcept override { return heldDb_ + reductionDb_ == 0; }
    float gainReductionDb() const noexcept override { return shownDb_.load(std::memory_order_relaxed); }

private:
    enum Index { thresholdDb, ratio, attackSeconds, releaseSeconds, kneeDb, makeupDb };

    /// Turns each frame's wanted reduction into its gain, and returns the deepest. Every frame waits for the
    /// one before, so all that need not is kept out of this loop.
    double follow(std::span<float> decibels, const SteadyRun& run) noexcept {
        constexpr double negligibleDb = 1e-6;
        const double attack = attack_(run[attackSeconds], sampleRate_, retentionPerFrame);
        const double release = release_(run[releaseSeconds], sampleRate_, retentionPerFrame);
        const double makeup = run[makeupDb];
        double held = heldDb_;
        double reduction = reductionDb_;
        double deepest = 0;
        for (float& each : decibels) {
            const double wanted = each;
            held = std::max(wanted, release * held + (1 - release) * wanted);
            reduction = attack * reduction + (1 - attack) * held;
            if (wanted == 0 && held + reduction < negligibleDb) [[unlikely]]
                held = reduction = 0;
            deepest = std::max(deepest, reduction);
            each = static_cast<float>(makeup - reduction);
        }
        heldDb_ = held;
        reductionDb_ = reduction;
        return deepest;
    }

    int sampleRate_;
    Derived<double, float, int> attack_;
    Derived<double, float, int> release_;
    double heldDb_ = 0;
    double reductionDb_ = 0;
    std::atomic<float> shownDb_ = 0;
};

} // namespace

extern const ProcessorType compressorType{.id = "compressor",
                                          .name = "Compressor",
                                          .parameters = compressorParameters,
                                          .create = makeProcessor<Compressor>,
                                          .reducesGain = true};

} // namespace stretto
