#include "Dsp/Parts/Glide.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/StateVariableFilter.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"

namespace stretto {
namespace {

constexpr std::array<std::string_view, 3> filterModes{"lowpass", "highpass", "bandpass"};

constexpr std::array filterParameters{
    choiceParameter("mode", "Mode", filterModes),
    hertzParameter("cutoffHz", "Cutoff", 1'000),
    qParameter("q", "Q", 0.7071),
};

class FilterEffect final : public Processor {
public:
    explicit FilterEffect(const ProcessorSetup& setup)
        : sampleRate_(setup.sampleRate), modeFade_(sampleRate_) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [this](const SteadyRun& run) {
            const auto tuning = StateVariableFilter::tune(prewarpCutoff(run[cutoffHz], sampleRate_), run[q]);
            modeFade_.choose(run[mode]);
            const auto& audio = run.audio;
            for (int frame = 0; frame < audio.frames; ++frame) {
                const auto [low, high, band] = modeFade_.next();
                const StateVariableFilter::Outputs weights{.low = low, .band = band, .high = high};
                audio.left[frame] = static_cast<float>(left_.next(audio.left[frame], tuning).mixed(weights));
                audio.right[frame] =
                    static_cast<float>(right_.next(audio.right[frame], tuning).mixed(weights));
            }
        });
    }

    void reset() noexcept override {
        modeFade_.reset();
        left_ = right_ = {};
    }

private:
    enum Index { mode, cutoffHz, q };

    int sampleRate_;
    Glide<filterModes.size()> modeFade_;
    StateVariableFilter left_;
    StateVariableFilter right_;
};

} // namespace

extern const ProcessorType filterType{
    .id = "filter", .name = "Filter", .parameters = filterParameters, .create = makeProcessor<FilterEffect>};

} // namespace stretto
