#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/Glide.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"
#include "Dsp/Vector/FilterBank.h"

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
            chooseMode(run);
            int frame = 0;
            for (; frame < run.audio.frames && modeFade_.isMoving(); ++frame)
                runFilter(tune(run), run.audio.slice(frame, 1));
            if (frame < run.audio.frames)
                runFilter(tune(run), run.audio.slice(frame, run.audio.frames - frame));
        });
    }

    FilterCascade* asSteadyFilters(const ProcessBlock& block) noexcept override {
        if (!isSteady(block))
            return nullptr;
        const SteadyRun run{block.audio(), block.parameters};
        chooseMode(run);
        return modeFade_.isMoving() ? nullptr : &tune(run);
    }

    void reset() noexcept override {
        modeFade_.reset();
        filter_.reset();
    }

    bool isAtRest() const noexcept override { return filter_.isAtRest() && !modeFade_.isMoving(); }

private:
    enum Index { mode, cutoffHz, q };
    using ModeFade = Glide<filterModes.size()>;

    /// In silence there is nothing to fade.
    void chooseMode(const SteadyRun& run) noexcept {
        if (isAtRest())
            modeFade_.reset();
        modeFade_.choose(run[mode]);
    }

    /// Takes the fade a frame on.
    FilterCascade& tune(const SteadyRun& run) noexcept {
        filter_.sections.front() =
            section_(run[cutoffHz], run[q], modeFade_.next(),
                     [this](float hertz, float sharpness, ModeFade::Values modes) {
                         const auto [low, high, band] = modes;
                         return FilterSection::of(
                             StateVariableFilter::tune(prewarpCutoff(hertz, sampleRate_), sharpness),
                             {.low = low, .band = band, .high = high}, 0);
                     });
        return filter_;
    }

    int sampleRate_;
    ModeFade modeFade_;
    Derived<FilterSection, float, float, ModeFade::Values> section_;
    FilterCascade filter_{1};
};

} // namespace

extern const ProcessorType filterType{
    .id = "filter", .name = "Filter", .parameters = filterParameters, .create = makeProcessor<FilterEffect>};

} // namespace stretto
