#include "Engine/Repose.h"

#include "Dsp/Vector/Kernels.h"

namespace stretto {

void Repose::listen(const Plan& plan, int frames) noexcept {
    // Before the fader, or a muted track would keep its tail for later.
    const auto maySound = [frames](const Strip& strip) {
        constexpr float minus140Db = 1e-7f;
        SignalBuffer& audio = *strip.beforeFader;
        return strip.input || (!audio.isSilent() && peakOf(audio.sound(frames)) > minus140Db);
    };
    const auto hasBacklog = [](const SynthNode& synth) {
        return synth.port && synth.port->paced.hasBacklog();
    };
    // A plug-in may sound by itself, and hears its own editor only while it runs.
    const bool isBusy = !plan.plugins.empty() || std::ranges::any_of(plan.strips, maySound) ||
                        std::ranges::any_of(plan.synths, hasBacklog);
    silentFor_ = isBusy ? Frames{0} : silentFor_ + Frames{frames};

    constexpr Seconds shortestSilence{1};
    const Seconds silence = toSeconds(silentFor_ - Frames{plan.latency()}, plan.timeline.sampleRate);
    isAsleep_ = silence > shortestSilence && silence > shortestSilence + plan.longestGap();
    for (const Strip& strip : plan.strips)
        if (isAsleep_ && strip.meter)
            strip.meter->clear();
}

} // namespace stretto
