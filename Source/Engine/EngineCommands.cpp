#include "Core/Overloaded.h"
#include "Engine/Engine.h"

// What the engine does between blocks: commands, jumps and new plans.

namespace stretto {

void Engine::obeyCommands() noexcept {
    // Bounded, or a busy sender could keep the callback here.
    for (std::size_t waiting = commands_.size_approx(); waiting > 0; --waiting) {
        repose_.wake();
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
            [this](command::Play wish) { play(wish); },
            [this](command::Pause) { jump(false, transport_.position, Chase::everything); },
            [this](command::Seek wish) { seek(wish.beat); },
            [this](command::SetLoop loop) { transport_.loop = loop.span; },
            [](command::SetControl change) { change.control->setValue(change.value); },
            [this](command::SetMetronome metronome) { metronome_.setOn(metronome.on); },
            [this](command::Panic) {
                for (const SynthNode& synth : synths())
                    synth.panic(context(0));
                for (const LiveRoute& route : routes())
                    route.held->clear();
            },
            [this](const command::Audition& audition) { audition.route->play(context(0), audition.message); },
            [this](command::Listen listen) { listener_ = listen.listener; },
            [this](command::CopyTraffic copy) { copiesTraffic_ = copy.on; },
            [this](command::Close) {
                isClosed_ = true;
                jump(false, transport_.position, Chase::everything);
                for (const LiveRoute& route : routes())
                    route.release(context(0));
            },
            [this](command::Adopt adoption) { adopt(*adoption.plan); },
        },
        command);
}

std::span<const SynthNode> Engine::synths() const noexcept {
    return plan_ ? plan_->synths : std::span<const SynthNode>();
}

std::span<const LiveRoute> Engine::routes() const noexcept {
    return plan_ ? plan_->routes : std::span<const LiveRoute>();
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
    const Playhead before{formerTimeline,
                          plan_ ? transport_.position : next.timeline.frameAt(*transport_.exactBeat)};
    const bool tempoChanged = formerTimeline != next.timeline;
    if (plan_) {
        leaveClips();
        for (const LiveRoute* route : next.handover.leavingRoutes)
            route->release(context(0));
        for (const SynthNode* synth : next.handover.leaving)
            synth->stop(context(0));
    }

    plan_ = &next;
    // The music stays on its beat.
    transport_.position =
        tempoChanged
            ? next.timeline.frameAt(transport_.exactBeat.value_or(formerTimeline.beatAt(before.frame)))
            : before.frame;
    for (const Binding& binding : next.bindings)
        binding.control->set(binding.value, binding.envelope ? &*binding.envelope : nullptr);
    next.outputGate->delayGlide(next.handover.silentFrames);

    enterClips();
    for (std::size_t index = 0; transport_.playing && index < next.synths.size(); ++index)
        if (tempoChanged || next.synths[index].score != next.handover.formerScores[index])
            next.synths[index].follow(context(0), before);
}

void Engine::play(command::Play play) noexcept {
    transport_.playUntil = play.until;
    if (!transport_.playing)
        jump(true, transport_.position, Chase::everything,
             plan_ ? metronome_.countIn(play.countInBars, context(0), *plan_->meter) : Frames{});
}

void Engine::seek(Beats beat) noexcept {
    jump(transport_.playing, plan_ ? plan_->timeline.frameAt(beat) : Frames{}, Chase::everything,
         std::min(transport_.waitLeft, metronome_.countInLength()));
    transport_.exactBeat = beat;
}

void Engine::jump(bool playing, Frames position, Chase chase, Frames countIn) noexcept {
    if (!plan_) {
        transport_.playing = playing;
        return;
    }
    leaveClips();
    const bool moves = position != transport_.position;
    if (moves)
        for (const Binding& binding : plan_->bindings)
            binding.control->relocate();
    transport_.playing = playing;
    transport_.position = position;

    Frames busy;
    const BlockContext now = context(0);
    for (const SynthNode& synth : plan_->synths) {
        if (playing)
            synth.start(now, chase);
        else
            synth.stop(now);
        if (moves && !playing)
            synth.locate(now);
        busy = std::max(busy, synth.busyFor(now));
    }
    // A loop keeps its pulse, whatever a synth has to catch up on.
    transport_.waitLeft = playing && chase == Chase::everything ? busy + countIn : Frames{0};
    enterClips();
}

void Engine::leaveClips() const noexcept {
    for (const Strip& strip : plan_->strips)
        if (transport_.isRolling() && strip.declicker)
            strip.declicker->leave(strip.clips, transport_.position, plan_->schedule.scratch.front());
}

void Engine::enterClips() const noexcept {
    for (const Strip& strip : plan_->strips)
        if (transport_.isRolling() && strip.declicker)
            strip.declicker->enter(strip.clips, transport_.position, plan_->schedule.scratch.front());
}

} // namespace stretto
