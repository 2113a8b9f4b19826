#include "Dsp/Effects/EqBand.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"
#include "Dsp/Vector/FilterBank.h"

namespace stretto {
namespace {

constexpr std::array eqParameters{
    hertzParameter("lowHz", "Low frequency", 200),
    decibelParameter("lowDb", "Low gain", -48, 48, 0),
    hertzParameter("midHz", "Mid frequency", 1'000),
    decibelParameter("midDb", "Mid gain", -48, 48, 0),
    qParameter("midQ", "Mid Q", 0.7),
    hertzParameter("highHz", "High frequency", 5'000),
    decibelParameter("highDb", "High gain", -48, 48, 0),
};

class Eq final : public Processor {
public:
    explicit Eq(const ProcessorSetup& setup) : sampleRate_(setup.sampleRate) {}

    void process(const ProcessBlock& block) noexcept override {
        forEachSteadyRun(block, [this](const SteadyRun& run) { runFilter(tune(run), run.audio); });
    }

    FilterCascade* asSteadyFilters(const ProcessBlock& block) noexcept override {
        return isSteady(block) ? &tune({block.audio(), block.parameters}) : nullptr;
    }

    void reset() noexcept override { bands_.reset(); }
    bool isAtRest() const noexcept override { return bands_.isAtRest(); }

private:
    /// A flat band's filter keeps running, so that it is ready when its gain moves.
    FilterCascade& tune(const SteadyRun& run) noexcept {
        using enum EqParameter::Index;
        const auto sectionBy = [this](auto design) {
            return [this, design](auto... values) {
                const EqBand band = design(values..., sampleRate_);
                return FilterSection::of(band.tuning, band.weights, 1);
            };
        };
        bands_.sections = {low_(run[lowHz], run[lowDb], sectionBy(EqBand::lowShelf)),
                           mid_(run[midHz], run[midDb], run[midQ], sectionBy(EqBand::peak)),
                           high_(run[highHz], run[highDb], sectionBy(EqBand::highShelf))};
        return bands_;
    }

    int sampleRate_;
    Derived<FilterSection, float, float> low_;
    Derived<FilterSection, float, float, float> mid_;
    Derived<FilterSection, float, float> high_;
    FilterCascade bands_{3};
};

} // namespace

extern const ProcessorType eqType{
    .id = "eq", .name = "EQ", .parameters = eqParameters, .create = makeProcessor<Eq>};

} // namespace stretto
