#include "Core/Level.h"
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
        forEachSteadyRun(block, [](const SteadyRun& run) {
            const float gain = gainFromDb(run[0]);
            run.scale({gain, gain});
        });
    }

    void reset() noexcept override {}
};

} // namespace

extern const ProcessorType gainType{
    .id = "gain", .name = "Gain", .parameters = gainParameters, .create = makeProcessor<GainEffect>};

} // namespace stretto
