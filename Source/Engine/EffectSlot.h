#pragma once

#include "Engine/FilterQueue.h"
#include "Engine/LatencyDelay.h"
#include "Engine/ProcessorControls.h"

#include <atomic>

namespace stretto {

/// What an effect keeps from plan to plan.
struct EffectState {
    std::shared_ptr<Processor> processor;
    bool isBypassed = false;
    std::atomic<float> gainReductionDb = 0;

    /// It is fully in and none of its controls is moving, so these two hold until one clears this.
    bool isSettled = false;
    /// Empty for a plug-in, which never settles.
    std::vector<ParameterSignal> settledParameters;
    FilterCascade* settledFilters = nullptr;
};

/// One effect in a strip's chain.
struct EffectSlot {
    EffectState* state = nullptr;
    /// 1 when it is in, and 0 when it is bypassed.
    Control* engaged = nullptr;
    ProcessorControls controls{};
    /// How late its input is.
    int latency = 0;
    /// Bypassed, an effect is as late as ever, so that nothing else has to move. Null if it has no latency.
    LatencyDelay* dryDelay = nullptr;
    /// The state's, one step nearer.
    Processor* processor = state->processor.get();

    /// Audio thread. In place, unless it leaves the work with `filters`. What comes out is finite.
    void process(SignalBuffer& signal, const BlockContext& block, FilterQueue& filters) const noexcept;

private:
    void processAfresh(SignalBuffer& signal, const BlockContext& block, FilterQueue& filters) const noexcept;
    void run(ProcessBlock work, ParameterSignal wet, SignalBuffer& signal, const BlockContext& block,
             FilterQueue& filters) const noexcept;
};

} // namespace stretto
