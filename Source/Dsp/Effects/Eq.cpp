#include "Dsp/Effects/EqBand.h"
#include "Dsp/Parts/Derived.h"
#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/Parts/SteadyRuns.h"
#include "Dsp/ProcessorType.h"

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
        forEachSteadyRun(block, [this](const SteadyRun& run) {
            using enum EqParameter::Index;
            const Bands bands{low_(run[lowHz], run[lowDb], sampleRate_, EqBand::lowShelf),
                              mid_(run[midHz], run[midDb], run[midQ], sampleRate_, EqBand::peak),
                              high_(run[highHz], run[highDb], sampleRate_, EqBand::highShelf)};
            for (int frame = 0; frame < run.audio.frames; ++frame) {
                run.audio.left[frame] = equalise(run.audio.left[frame], bands, left_);
                run.audio.right[frame] = equalise(run.audio.right[frame], bands, right_);
            }
        });
    }

    void reset() noexcept override { left_ = right_ = {}; }

private:
    using Bands = std::array<EqBand, 3>;
    using Filters = std::array<StateVariableFilter, 3>;

    /// A flat band's filter keeps running, so that it is ready when its gain moves.
    static float equalise(double sample, const Bands& bands, Filters& filters) noexcept {
        for (std::size_t index = 0; index < bands.size(); ++index) {
            const auto& [tuning, weights] = bands[index];
            const auto outputs = filters[index].next(sample, tuning);
            if (weights.band != 0)
                sample += outputs.mixed(weights);
        }
        return static_cast<float>(sample);
    }

    int sampleRate_;
    Derived<EqBand, float, float, int> low_;
    Derived<EqBand, float, float, float, int> mid_;
    Derived<EqBand, float, float, int> high_;
    Filters left_{};
    Filters right_{};
};

} // namespace

extern const ProcessorType eqType{
    .id = "eq", .name = "EQ", .parameters = eqParameters, .create = makeProcessor<Eq>};

} // namespace stretto
