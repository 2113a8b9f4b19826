#pragma once

#include "Core/MeterMap.h"
#include "Core/Shared.h"
#include "Model/Transform.h"

#include <optional>
#include <string>

namespace stretto {

/// Counts a sequence's beats in the project's bars, beats and ticks.
struct TickClock {
    Shared<MeterMap> meter{};
    Transform toProject{};
    int ticksPerQuarter = 960;

    /// Like "17.3.240".
    std::string position(Beats beat) const;
    /// The tick, or the beat and the tick, may be left off.
    std::optional<Beats> beatAt(std::string_view position) const;
    std::string length(Beats beats) const;
};

} // namespace stretto
