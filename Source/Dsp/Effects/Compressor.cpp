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
    CompressionCurve(double thresholdDb, double ratio, double kneeDb) noexcept
        : kneeDb_(kneeDb),
          kneeStartDb_(thresholdDb - kneeDb / 2),
          kneeStart_(gainFromDb(kneeStartDb_)),
          slope_(1 - 1 / ratio) {}

    double reductionDb(float level) const noexcept {
        if (level <= kneeStart_)
            return 0;
        const double over = std::max(0.0, dbFromGain(level) - kneeStartDb_);
        return slope_ * (over < kneeDb_ ? over * over / (2 * kneeDb_) : over - kneeDb_ / 2);
    }

private:
    double kneeDb_;
    double kneeStartDb_;
    float kneeStart_;
    double slope_;
};

/// Feed-forward, on the peak of the louder side. The reduction is held by the release and then smoothed
/// by the attack, so a steady tone settles on the curve and the gain has no corners.
class Compressor final : public Processor {
public:
    explicit Compressor(const ProcessorSetup& setup) : sampleRate_(setup.sampleRate) {}

    void process(const ProcessBlock& block) noexcept override {
        double deepestDb = 0;
        forEachSteadyRun(block, [&](const SteadyRun& run) {
            const CompressionCurve curve{run[thresholdDb], run[ratio], run[kneeDb]};
            const double attack = attack_(run[attackSeconds], sampleRate_, retentionPerFrame);
            const double release = release_(run[releaseSeconds], sampleRate_, retentionPerFrame);
            for (int frame = 0; frame < run.audio.frames; ++frame) {
                float& left = run.audio.left[frame];
                float& right = run.audio.right[frame];
                follow(curve.reductionDb(std::max(std::abs(left), std::abs(right))), attack, release);
                const float gain = gain_(run[makeupDb] - reductionDb_, gainFromDb);
                left *= gain;
                right *= gain;
                deepestDb = std::max(deepestDb, reductionDb_);
            }
        });
        shownDb_.store(static_cast<float>(deepestDb), std::memory_order_relaxed);
    }

    void reset() noexcept override {
        heldDb_ = reductionDb_ = 0;
        shownDb_.store(0, std::memory_order_relaxed);
    }

    float gainReductionDb() const noexcept override { return shownDb_.load(std::memory_order_relaxed); }

private:
    enum Index { thresholdDb, ratio, attackSeconds, releaseSeconds, kneeDb, makeupDb };

    void follow(double wantedDb, double attack, double release) noexcept {
        constexpr double negligibleDb = 1e-6;
        heldDb_ = std::max(wantedDb, approach(heldDb_, wantedDb, release));
        reductionDb_ = approach(reductionDb_, heldDb_, attack);
        if (heldDb_ + reductionDb_ < negligibleDb)
            heldDb_ = reductionDb_ = 0;
    }

    int sampleRate_;
    Derived<double, float, int> attack_;
    Derived<double, float, int> release_;
    Derived<float, double> gain_;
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
