#include "Core/Level.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"

namespace stretto {
namespace {

constexpr std::array gainParameters{decibelParameter("gainDb", "Gain", silenceDb, maxGainDb, 0)};

class GainEffect final : public Processor {
public:
    explicit GainEffect(const ProcessorSetup&) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [this](const SteadyRun& run) {
            const float gain = gain_(run[0], gainFromDb);
            run.scale({gain, gain});
        });
    }

    void reset() noexcept override {}
    bool isAtRest() const noexcept override { return true; }

private:
    Derived<float, float> gain_;
};

} // namespace

extern const ProcessorType gainType{
    .id = "gain", .name = "Gain", .parameters = gainParameters, .create = makeProcessor<GainEffect>};

} // namespace stretto
