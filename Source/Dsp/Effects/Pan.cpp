#include "Core/Level.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"

namespace stretto {
namespace {

constexpr std::array panParameters{ParameterSpec{"pan", "Pan", -1, 1, 0, ParameterUnit::pan}};

class PanEffect final : public Processor {
public:
    explicit PanEffect(const ProcessorSetup&) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [](const SteadyRun& run) { run.scale(balance(run[0])); });
    }

    void reset() noexcept override {}
    bool isAtRest() const noexcept override { return true; }
};

} // namespace

extern const ProcessorType panType{
    .id = "pan", .name = "Pan", .parameters = panParameters, .create = makeProcessor<PanEffect>};

} // namespace stretto
