#pragma once

#include "Engine/Control.h"
#include "Engine/LatencyDelay.h"

#include <atomic>

namespace stretto {

/// What an effect keeps from plan to plan.
struct EffectState {
    explicit EffectState(std::unique_ptr<Processor> made)
        : processor(std::move(made)), dryDelay(processor->latency()) {}

    std::unique_ptr<Processor> processor;
    /// Bypassed, an effect is as late as ever, so that nothing else has to move.
    LatencyDelay dryDelay;
    bool isBypassed = false;
    std::atomic<float> gainReductionDb = 0;
};

/// One effect in a strip's chain.
struct EffectSlot {
    EffectState* state = nullptr;
    /// 1 when it is in, and 0 when it is bypassed.
    Control* engaged = nullptr;
    std::vector<Control*> parameters{};
    /// How late its input is.
    int latency = 0;

    /// Audio thread. In place. What comes out is finite.
    void process(const AudioBlock& audio, const BlockContext& block) const noexcept;
};

} // namespace stretto
