#include "Engine/SynthNode.h"

#include "Dsp/Vector/Kernels.h"

namespace stretto {
namespace {

class PortFeed final : public MidiSink {
public:
    PortFeed(const SynthNode& node, const BlockContext& block)
        : port_(*node.port), options_(node.portOptions), block_(block) {}

    DeviceTime timeOf(int frame) const noexcept {
        const int rate = block_.timeline.sampleRate;
        return block_.heardAt.after(Frames{frame} - toFrames(options_.latency, rate), rate);
    }

    void send(int frame, const MidiView& message) noexcept override {
        const DeviceTime time = port_.paced.send(message, timeOf(frame), options_.sysexBytesPerSecond);
        if (block_.copiesTraffic)
            port_.traffic.push(message, time);
    }

private:
    OpenOutput& port_;
    const PortOptions& options_;
    const BlockContext& block_;
};

/// Gathers a block's events for an instrument. When there are more than fit, it renders the block in parts.
class InstrumentFeed final : public MidiSink {
public:
    InstrumentFeed(const SynthNode& node, const BlockContext& block)
        : instrument_(*node.instrument),
          heardOutputs_(node.heardOutputs),
          block_(block),
          work_(node.controls.render(block, 0)) {}

    void send(int frame, const MidiView& message) noexcept override {
        if (block_.scratch.events.size() == Scratch::eventCapacity)
            renderUpTo(frame);
        block_.scratch.events.push_back({frame - rendered_, message});
    }

    void renderUpTo(int end) noexcept {
        Scratch& scratch = block_.scratch;
        const int count = end - rendered_;
        const std::span outputs = std::span(scratch.outputs).first(instrument_.outputs.size());
        for (std::size_t index = 0; index < outputs.size(); ++index)
            outputs[index] = instrument_.outputs[index].overwrite(block_.frames).slice(rendered_, count);
        for (const std::size_t index : heardOutputs_)
            outputs[index].clear();
        work_.outputs = outputs;
        work_.events = scratch.events;
        instrument_.processor->process(work_);
        if (std::ranges::count_if(heardOutputs_, [&](std::size_t index) { return scrub(outputs[index]); }) >
            0)
            instrument_.processor->reset();

        scratch.events.clear();
        scratch.plugin.position = scratch.plugin.position.after(count, block_.timeline.sampleRate);
        for (ParameterSignal& parameter : std::span(scratch.parameters).first(work_.parameters.size()))
            if (parameter.isMoving())
                parameter.moving += count;
        rendered_ = end;
    }

private:
    InstrumentState& instrument_;
    std::span<const std::size_t> heardOutputs_;
    const BlockContext& block_;
    ProcessBlock work_;
    int rendered_ = 0;
};

/// Delivers whatever `play` sends to the sink that it is given.
template <typename Play>
void feed(const SynthNode& node, const BlockContext& block, const Play& play) {
    if (node.port) {
        PortFeed sink(node, block);
        play(sink);
    } else {
        InstrumentFeed sink(node, block);
        play(sink);
        sink.renderUpTo(block.frames);
    }
}

/// Likewise for what ends notes, which must not wait behind a slow port's backlog, nor for another block.
template <typename Play>
void silence(const SynthNode& node, const BlockContext& block, const Play& play) {
    if (node.port)
        node.port->paced.cancel();
    feed(node, block, play);
    if (node.port)
        node.port->paced.flush();
}

} // namespace

void SynthNode::render(const BlockContext& block) const noexcept {
    if (port) {
        port->paced.advance(PortFeed(*this, block).timeOf(0));
        keepInSync(block);
    }
    feed(*this, block, [&](MidiSink& sink) {
        inbox->mergeWith(sink, [&](MidiSink& merged) {
            if (block.playing)
                player->play(*score, block.timeline, block.span(), merged);
        });
    });
    for (const std::size_t index : heardOutputs)
        if (SignalBuffer& output = instrument->outputs[index]; peakOf(output.sound(block.frames)) == 0)
            output.silence();
}

void SynthNode::keepInSync(const BlockContext& block) const noexcept {
    if (!portOptions.sendsClock)
        port->clock.stop(*inbox);
    else if (block.playing)
        port->clock.play(block.timeline, block.span(), *inbox);
    if (block.playing && portOptions.timeCodeRate > 0)
        port->timeCode.play(block.timeline, block.span(), portOptions.timeCodeRate, *inbox);
    else
        port->timeCode.stop();
}

void SynthNode::resetIf(bool isDue, MidiSink& sink) const noexcept {
    if (portOptions.reset && (isDue || !*hasBeenReset)) {
        player->sendReset(*portOptions.reset, sink);
        *hasBeenReset = true;
    }
}

void SynthNode::start(const BlockContext& now, Chase portChase) const noexcept {
    // An instrument of ours never needs to hear anything twice, unless it has been played live.
    const Chase chase = port || player->hasHadInterference() ? portChase : Chase::differences;
    stop(now);
    feed(*this, now, [&](MidiSink& sink) {
        resetIf(chase == Chase::everything && now.position == Frames{0}, sink);
        player->start(*score, now.playhead(), chase, sink);
        if (portOptions.sendsClock)
            port->clock.start(now.playhead(), sink);
    });
}

void SynthNode::follow(const BlockContext& now, const Playhead& before) const noexcept {
    feed(*this, now, [&](MidiSink& sink) {
        resetIf(false, sink);
        player->follow(*score, before, now.timeline, sink);
    });
}

void SynthNode::stop(const BlockContext& now) const noexcept {
    silence(*this, now, [&](MidiSink& sink) {
        player->release(sink);
        if (port)
            port->clock.stop(sink);
    });
}

void SynthNode::locate(const BlockContext& now) const noexcept {
    if (!port)
        return;
    PortFeed sink(*this, now);
    if (portOptions.sendsClock)
        port->clock.locate(now.playhead(), sink);
    if (portOptions.timeCodeRate > 0)
        port->timeCode.locate(now.playhead(), portOptions.timeCodeRate, sink);
}

void SynthNode::panic(const BlockContext& now) const noexcept {
    silence(*this, now, [&](MidiSink& sink) { player->panic(sink); });
}

void SynthNode::chaseSounds(const BlockContext& now, Frames position) const noexcept {
    feed(*this, now, [&](MidiSink& sink) { player->chaseSounds(*score, {now.timeline, position}, sink); });
}

void SynthNode::send(const BlockContext& now, const MidiView& message) const noexcept {
    feed(*this, now, [&](MidiSink& sink) { sink.send(0, message); });
}

Frames SynthNode::busyFor(const BlockContext& now) const noexcept {
    if (!port)
        return {};
    // Time for a follower to find its place, between the start and the first clock.
    const Seconds toLocate{portOptions.sendsClock ? 0.01 : 0};
    return port->paced.waitAt(PortFeed(*this, now).timeOf(0)) + toFrames(toLocate, now.timeline.sampleRate);
}

} // namespace stretto
