#pragma once

#include "Engine/Compiler.h"
#include "Engine/EngineRemote.h"

namespace stretto {

/// Runs the engine as fast as it goes, on the calling thread. It waits for the disk, and takes the
/// plan's latency out, so frame 0 of its output is the frame that it was started at.
class Renderer {
public:
    /// Throws an Error when the project's routing is unsound.
    Renderer(Project project, CompileSettings settings);

    /// It lasts until the next call that renders.
    const Plan& plan() const { return *remote_.plan(); }

    /// Is asked now and then during a long wait. When it says no, the call gives up and returns false.
    using Patience = std::function<bool()>;

    /// Call it once, before render(). What still sounds from the ten seconds before `position` is heard.
    bool start(Frames position, const Patience& keepsWaiting = {});

    /// Fills the first block with the mix, and one more for each stem. They are of any one length.
    bool render(std::span<const AudioBlock> outputs, const Patience& keepsWaiting = {});

    /// How long the output can be silent after the last clip, and still have more to come.
    Seconds longestGap() const { return plan().longestGap(); }

    /// Files that failed while being read.
    Warnings takeFailures() { return pool_.takeFailures(); }

private:
    void adoptNewPlan();
    bool skipSurplus(const Patience& keepsWaiting);
    bool run(std::span<const AudioBlock> outputs, const Patience& keepsWaiting);

    Project project_;
    AudioPool pool_;
    Compiler compiler_;
    Engine engine_{pool_};
    EngineRemote remote_{engine_};
    /// Make each stem as late as the mix.
    std::vector<LatencyDelay> stemDelays_;
    Frames position_;
    /// How many frames of the engine's output are not wanted, because it has grown that much later. When it
    /// has come earlier this is negative, and silence fills in.
    Frames surplus_;
    Frames preparedUntil_ = -never;
};

} // namespace stretto
