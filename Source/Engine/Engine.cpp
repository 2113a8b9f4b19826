#include "Engine/Engine.h"

#include "Core/RealtimeScope.h"
#include "Dsp/Vector/Kernels.h"

// Making the sound. EngineCommands.cpp has what happens between blocks.

namespace stretto {

void Engine::process(const AudioCycle& cycle, std::span<const AudioBlock> stems) noexcept {
    const RealtimeScope realtime;
    const HostTime began = std::chrono::steady_clock::now();
    const AudioBlock& output = cycle.output;
    cycle_ = cycle;
    cycleDone_ = 0;

    obeyCommands();
    if (!plan_)
        output.clear();
    else if (!isClosed_ && output.frames > 0)
        arrivals_.gather(plan_->midiInputs, cycle, clock_ - Frames{plan_->latency()},
                         plan_->timeline.sampleRate, copiesTraffic_);
    while (plan_ && cycleDone_ < output.frames) {
        const Frames most{
            std::min({output.frames - cycleDone_, maxBlockFrames, handoverLeft_.value_or(maxBlockFrames)})};
        const auto frames =
            static_cast<int>(std::min(most, transport_.framesUntilChange(plan_->timeline)).value);
        hearInputs(frames);
        render(output.slice(cycleDone_, frames));
        for (std::size_t index = 0; index < stems.size(); ++index)
            plan_->stems[index]->state->output.copyTo(stems[index].slice(cycleDone_, frames));
        advance(frames);
        if (handoverLeft_ == 0)
            obeyCommands();
    }
    publish(began, output.frames);
}

BlockContext Engine::context(int frames) const noexcept {
    const Timeline& timeline = plan_->timeline;
    return {.timeline = timeline,
            .meter = *plan_->meter,
            .scratch = plan_->schedule.scratch.front(),
            .position = transport_.position,
            .frames = frames,
            .playing = transport_.isRolling(),
            .bpm = timeline.tempoAt(transport_.position).bpm,
            .heardAt = cycle_.time.after(Frames{cycleDone_ + plan_->latency()}, timeline.sampleRate),
            .isStopped = !transport_.playing,
            .inputs = cycle_.inputs,
            .inputOffset = cycleDone_,
            .copiesTraffic = copiesTraffic_,
            .takesShortCuts = plan_->takesShortCuts};
}

void Engine::hearInputs(int frames) noexcept {
    if (!isClosed_ && !arrivals_.empty()) {
        repose_.wake();
        arrivals_.deliver(context(0), frames, plan_->routes, listener_);
    }
    if (listener_)
        listener_->hearAudio(
            {.clock = clock_,
             .frames = frames,
             .position = transport_.isRolling() ? std::optional(transport_.position) : std::nullopt,
             .beats = {plan_->timeline.beatAt(transport_.position),
                       plan_->timeline.beatAt(transport_.position + Frames{frames})},
             .inputs = cycle_.inputs,
             .offset = cycleDone_,
             .roundTrip = cycle_.inputLatency + cycle_.outputLatency + Frames{plan_->latency()}});
}

void Engine::render(const AudioBlock& output) noexcept {
    if (repose_.isAsleep()) {
        output.clear();
        return;
    }
    const BlockContext block = context(output.frames);
    const Schedule::Outcome outcome = plan_->schedule.render(block);
    published_.underruns += outcome.wasDiskLate ? 1 : 0;
    published_.sharedBlocks += outcome.wasShared ? 1 : 0;

    const ParameterSignal gate = plan_->outputGate->render(block, 0, block.scratch.levels.front());
    plan_->strips.back().state->output.copyTo(output);
    applyGain(output, gate, output);
    scrub(output);
    metronome_.addTo(output, block, *plan_->meter, plan_->latency(), transport_.waitLeft);
    if (block.isStopped)
        repose_.listen(*plan_, output.frames);
}

void Engine::advance(int frames) noexcept {
    cycleDone_ += frames;
    clock_ += Frames{frames};
    if (handoverLeft_)
        *handoverLeft_ -= frames;
    if (transport_.waitLeft > Frames{0}) {
        transport_.waitLeft -= Frames{frames};
        enterClips();
    } else if (transport_.playing) {
        transport_.position += Frames{frames};
        transport_.exactBeat.reset();
        if (const Interval<Frames> loop = transport_.loopOn(plan_->timeline); transport_.position == loop.end)
            jump(true, loop.start, Chase::differences);
        else if (transport_.position >= plan_->timeline.frameAt(transport_.playUntil))
            jump(false, transport_.position, Chase::differences);
    }
}

void Engine::publish(HostTime began, int frames) noexcept {
    if (plan_ && frames > 0) {
        constexpr double averagingSeconds = 0.5;
        const double length = toSeconds(Frames{frames}, plan_->timeline.sampleRate).value;
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
        const double load = std::lerp(static_cast<double>(published_.load), spent.count() / length,
                                      std::min(1.0, length / averagingSeconds));
        published_.load = static_cast<float>(load);
        published_.worstLoad =
            std::max(published_.worstLoad.load(), static_cast<float>(spent.count() / length));
        published_.lateCallbacks += spent.count() > length ? 1 : 0;
        ++published_.callbacks;
        pool_.setPlayhead(transport_.position);
    }
    published_.beat =
        (transport_.exactBeat ? *transport_.exactBeat : plan_->timeline.beatAt(transport_.position)).value;
    published_.playing = transport_.playing;
    published_.isWaiting = transport_.waitLeft > Frames{0};
    published_.commandsDone = commandsDone_;
}

TimingReport Engine::timing() const noexcept {
    return {.callbacks = published_.callbacks,
            .lateCallbacks = published_.lateCallbacks,
            .worstLoad = published_.worstLoad,
            .sharedBlocks = published_.sharedBlocks,
            .lateReads = published_.underruns};
}

EngineStatus Engine::status() const noexcept {
    return {published_.playing, Beats{published_.beat}, published_.load, published_.underruns,
            published_.isWaiting};
}

} // namespace stretto
