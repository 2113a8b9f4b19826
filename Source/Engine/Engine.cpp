#include "Engine/Engine.h"

#include "Core/Overloaded.h"
#include "Core/RealtimeScope.h"
#include "Engine/Kernels.h"

namespace stretto {
namespace {

/// A shorter loop would be all seam.
constexpr Frames shortestLoop{64};

} // namespace

Engine::Engine(AudioPool& pool, Seconds outputLatency) : pool_(pool), outputLatency_(outputLatency) {}

void Engine::process(const AudioBlock& output, std::span<const AudioBlock> stems) noexcept {
    const RealtimeScope realtime;
    const HostTime began = std::chrono::steady_clock::now();
    outputTime_ = began + toHostDuration(outputLatency_);

    obeyCommands();
    if (!plan_)
        output.clear();
    for (int done = 0; plan_ && done < output.frames;) {
        const int frames = framesUntilChange(output.frames - done);
        render(output.slice(done, frames));
        for (std::size_t index = 0; index < stems.size(); ++index)
            stems[index].slice(done, frames).copy(plan_->stems[index]->state->output.block());
        advance(frames);
        done += frames;
        if (handoverLeft_ == 0)
            obeyCommands();
    }
    publish(began, output.frames);
}

void Engine::obeyCommands() noexcept {
    // Bounded, or a busy sender could keep the callback here.
    for (std::size_t waiting = commands_.size_approx(); waiting > 0; --waiting) {
        const Command& next = *commands_.peek();
        if (const auto* adoption = std::get_if<command::Adopt>(&next);
            adoption && !isReadyToAdopt(*adoption->plan))
            return;
        obey(next);
        commands_.pop();
        ++commandsDone_;
    }
}

// NOLINTNEXTLINE(bugprone-exception-escape): visit throws only for a variant that lost its value in a throw
void Engine::obey(const Command& command) noexcept {
    std::visit(
        Overloaded{
            [this](command::Play play) {
                playUntil_ = play.until;
                if (!playing_)
                    jump(true, position_, Chase::everything);
            },
            [this](command::Pause) { jump(false, position_, Chase::everything); },
            [this](command::Seek seek) {
                jump(playing_, plan_ ? plan_->timeline.frameAt(seek.beat) : Frames{}, Chase::everything);
                exactBeat_ = seek.beat;
            },
            [this](command::SetLoop loop) { loop_ = loop.span; },
            [](command::SetControl change) { change.control->setValue(change.value); },
            [this](command::SetMetronome metronome) { metronome_.setOn(metronome.on); },
            [this](command::Panic) {
                for (const SynthNode& synth : plan_ ? std::span(plan_->synths) : std::span<SynthNode>())
                    synth.panic(context(0));
            },
            [this](command::Adopt adoption) { adopt(*adoption.plan); },
        },
        command);
}

bool Engine::isReadyToAdopt(const Plan& next) noexcept {
    if (!handoverLeft_) {
        for (Control* control : next.handover.closing)
            control->close();
        handoverLeft_ = next.handover.closingFrames;
    }
    if (*handoverLeft_ > 0)
        return false;
    handoverLeft_.reset();
    return true;
}

void Engine::adopt(Plan& next) noexcept {
    const Timeline& formerTimeline = plan_ ? plan_->timeline : next.timeline;
    const Playhead before{formerTimeline, plan_ ? position_ : next.timeline.frameAt(*exactBeat_)};
    const bool tempoChanged = formerTimeline != next.timeline;
    if (plan_) {
        leaveClips();
        for (const SynthNode* synth : next.handover.leaving)
            synth->release(context(0));
    }

    plan_ = &next;
    // The music stays on its beat.
    position_ = tempoChanged ? next.timeline.frameAt(exactBeat_.value_or(formerTimeline.beatAt(position_)))
                             : before.frame;
    for (const Binding& binding : next.bindings)
        binding.control->set(binding.value, binding.envelope ? &*binding.envelope : nullptr);
    next.outputGate->delayGlide(next.handover.silentFrames);

    enterClips();
    for (std::size_t index = 0; playing_ && index < next.synths.size(); ++index)
        if (tempoChanged || next.synths[index].score != next.handover.formerScores[index])
            next.synths[index].follow(context(0), before);
}

void Engine::jump(bool playing, Frames position, Chase chase) noexcept {
    if (!plan_) {
        playing_ = playing;
        return;
    }
    leaveClips();
    if (position != position_)
        for (const Binding& binding : plan_->bindings)
            binding.control->relocate();
    playing_ = playing;
    position_ = position;
    enterClips();
    for (const SynthNode& synth : plan_->synths) {
        if (playing)
            synth.start(context(0), chase);
        else
            synth.release(context(0));
    }
}

void Engine::leaveClips() const noexcept {
    for (const Strip& strip : plan_->strips)
        if (playing_ && strip.declicker)
            strip.declicker->leave(strip.clips, position_, plan_->scratch);
}

void Engine::enterClips() const noexcept {
    for (const Strip& strip : plan_->strips)
        if (playing_ && strip.declicker)
            strip.declicker->enter(strip.clips, position_, plan_->scratch);
}

BlockContext Engine::context(int frames) const noexcept {
    const Timeline& timeline = plan_->timeline;
    const Seconds latency = toSeconds(Frames{plan_->latency()}, timeline.sampleRate);
    return {.timeline = timeline,
            .scratch = plan_->scratch,
            .position = position_,
            .frames = frames,
            .playing = playing_,
            .bpm = timeline.tempoAt(position_).bpm,
            .heardAt = outputTime_ + toHostDuration(latency)};
}

Interval<Frames> Engine::loop() const noexcept {
    const Interval<Frames> span{plan_->timeline.frameAt(loop_.start), plan_->timeline.frameAt(loop_.end)};
    return span.length() >= shortestLoop ? span : Interval<Frames>{never, never};
}

int Engine::framesUntilChange(int wanted) const noexcept {
    Frames frames{std::min({wanted, maxBlockFrames, handoverLeft_.value_or(wanted)})};
    if (playing_)
        for (const Frames change :
             {loop().end, plan_->timeline.frameAt(playUntil_), plan_->timeline.tempoAt(position_).until})
            if (change > position_)
                frames = std::min(frames, change - position_);
    return static_cast<int>(frames.value);
}

void Engine::render(const AudioBlock& output) noexcept {
    const BlockContext block = context(output.frames);
    for (const SynthNode& synth : plan_->synths)
        synth.render(block);
    bool wasReady = true;
    for (const Strip& strip : plan_->strips)
        wasReady = strip.render(block) && wasReady;
    if (!wasReady)
        published_.underruns.fetch_add(1, std::memory_order_relaxed);

    const ParameterSignal gate = plan_->outputGate->render(block, 0, block.scratch.levels.front());
    applyGain(plan_->strips.back().state->output.block(), gate, output);
    scrub(output);
    metronome_.addTo(output, block, *plan_->meter, plan_->latency());
}

void Engine::advance(int frames) noexcept {
    outputTime_ += toHostDuration(toSeconds(Frames{frames}, plan_->timeline.sampleRate));
    if (handoverLeft_)
        *handoverLeft_ -= frames;
    if (!playing_)
        return;
    position_ += Frames{frames};
    exactBeat_.reset();
    if (const Interval<Frames> span = loop(); position_ == span.end)
        jump(true, span.start, Chase::differences);
    else if (position_ >= plan_->timeline.frameAt(playUntil_))
        jump(false, position_, Chase::differences);
}

void Engine::publish(HostTime began, int frames) noexcept {
    if (plan_ && frames > 0) {
        constexpr double averagingSeconds = 0.5;
        const double length = toSeconds(Frames{frames}, plan_->timeline.sampleRate).value;
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
        const double load = std::lerp(static_cast<double>(published_.load), spent.count() / length,
                                      std::min(1.0, length / averagingSeconds));
        published_.load = static_cast<float>(load);
        pool_.setPlayhead(position_);
    }
    published_.beat = (exactBeat_ ? *exactBeat_ : plan_->timeline.beatAt(position_)).value;
    published_.playing = playing_;
    published_.commandsDone = commandsDone_;
}

EngineStatus Engine::status() const noexcept {
    return {published_.playing, Beats{published_.beat}, published_.load, published_.underruns};
}

} // namespace stretto
