#pragma once

#include "Dsp/Parts/StateVariableFilter.h"

namespace stretto {

/// A StateVariableFilter and a mix of its outputs, multiplied out. It is in floats, which is twice the tracks
/// in a vector, and keeps its precision at low frequencies by working out only how each state changes.
struct FilterSection {
    /// How the states change, with each other and with the drive: the input less the low state.
    float coupling = 0;
    float bandFromBand = 0;
    float lowFromDrive = 0;
    /// The output. A section that mixes in nothing passes its input on exactly.
    float fromInput = 1;
    float fromBand = 0;
    float fromLow = 0;

    /// Gives `dry` times the input, plus the filter's outputs by their `weights`.
    static FilterSection of(const StateVariableFilter::Tuning& tuning,
                            const StateVariableFilter::Outputs& weights, double dry) noexcept;
};

/// A few sections in a row, for both sides. Dsp/Vector/FilterBank.h runs it. All is safe on the audio thread.
class FilterCascade {
public:
    static constexpr std::size_t mostSections = 3;

    struct State {
        float band = 0;
        float low = 0;

        bool operator==(const State&) const = default;
    };
    using States = std::array<State, mostSections>;

    explicit FilterCascade(std::size_t sectionCount) : count(sectionCount) {}

    void reset() noexcept { states = {}; }
    bool isAtRest() const noexcept { return states == std::array<States, 2>{}; }

    const std::size_t count;
    std::array<FilterSection, mostSections> sections{};
    /// By side.
    std::array<States, 2> states{};
};

} // namespace stretto
