#include "Engine/Plan.h"

#include "Dsp/Plugins/Plugin.h"

namespace stretto {

bool Plan::hasStaleLatency() const noexcept {
    return std::ranges::any_of(
        plugins, [](const LoadedPlugin& each) { return each.plugin->latency() != each.latency; });
}

Seconds Plan::longestGap() const noexcept {
    // As if every effect followed every other, which errs on the side of waiting.
    constexpr Seconds longestWorthWaiting{16};
    Seconds gap;
    for (const Strip& strip : strips)
        for (const EffectSlot& effect : strip.effects)
            gap += effect.state->processor->longestGap();
    return std::min(gap, longestWorthWaiting);
}

} // namespace stretto
