#include "Engine/Renderer.h"

#include "Dsp/Plugins/PluginHost.h"

namespace stretto {
namespace {

/// A render reads everything once, so it gains nothing from keeping more. It is given what it must have
/// anyway.
constexpr std::size_t renderBudget = 16 * limits::megabyte;
constexpr Frames framesPrepared{16'384};
constexpr Seconds runUp{10};
/// Instruments count their chunks from the first frame that they render. Starting on a multiple of every
/// chunk size gives a range the same samples as the whole song.
constexpr std::int64_t chunkAlignment = 768;

} // namespace

Renderer::Renderer(Project project, CompileSettings settings)
    : project_(std::move(project)), pool_(renderBudget), compiler_(pool_, std::move(settings)) {
    adoptNewPlan();
}

void Renderer::adoptNewPlan() {
    surplus_ -= Frames{remote_.plan() ? plan().latency() : 0};
    remote_.collect();
    remote_.adopt(compiler_.compile(project_));
    surplus_ += Frames{plan().latency()};
    pool_.setCues(plan().cues, plan().timeline.sampleRate, Listener::render);
    preparedUntil_ = -never;
    stemDelays_.clear();
    for (const Strip* stem : plan().stems)
        stemDelays_.emplace_back(plan().latency() - stem->latency);
}

bool Renderer::start(Frames position, const Patience& keepsWaiting) {
    const Timeline& timeline = plan().timeline;
    position_ = std::max(Frames{0}, position - toFrames(runUp, timeline.sampleRate)) / chunkAlignment *
                chunkAlignment;
    remote_.post(command::Seek{timeline.beatAt(position_)});
    remote_.post(command::Play{});
    surplus_ += position - position_;
    return skipSurplus(keepsWaiting);
}

bool Renderer::skipSurplus(const Patience& keepsWaiting) {
    if (surplus_ <= Frames{0})
        return true;
    std::vector<AudioBuffer> unheard(1 + stemDelays_.size());
    std::vector<AudioBlock> blocks(unheard.size());
    while (surplus_ > Frames{0}) {
        const auto frames = static_cast<int>(std::min(surplus_, Frames{maxBlockFrames}).value);
        std::ranges::transform(unheard, blocks.begin(),
                               [frames](AudioBuffer& buffer) { return buffer.first(frames); });
        surplus_ -= Frames{frames};
        if (!run(blocks, keepsWaiting) || (keepsWaiting && !keepsWaiting()))
            return false;
    }
    return true;
}

bool Renderer::render(std::span<const AudioBlock> outputs, const Patience& keepsWaiting) {
    if (!skipSurplus(keepsWaiting))
        return false;
    if (surplus_ == Frames{0})
        return run(outputs, keepsWaiting);

    const int frames = outputs.front().frames;
    const auto silent = static_cast<int>(std::min(-surplus_, Frames{frames}).value);
    surplus_ += Frames{silent};
    std::vector<AudioBlock> rest;
    for (const AudioBlock& output : outputs) {
        output.slice(0, silent).clear();
        rest.push_back(output.slice(silent, frames - silent));
    }
    return run(rest, keepsWaiting);
}

bool Renderer::run(std::span<const AudioBlock> outputs, const Patience& keepsWaiting) {
    const Frames length{outputs.front().frames};
    if (position_ + length > preparedUntil_) {
        preparedUntil_ = position_ + std::max(length, framesPrepared);
        pool_.setPlayhead(position_);
        while (!pool_.prepare({position_, preparedUntil_}, std::chrono::milliseconds(100)))
            if (keepsWaiting && !keepsWaiting())
                return false;
    }
    engine_.process({outputs.front()}, outputs.subspan(1));
    for (std::size_t stem = 0; stem < stemDelays_.size(); ++stem)
        stemDelays_[stem].process(outputs[stem + 1]);
    position_ += length;

    if (!plan().plugins.empty())
        PluginHost::attend();
    if (plan().hasStaleLatency())
        adoptNewPlan();
    return true;
}

} // namespace stretto
