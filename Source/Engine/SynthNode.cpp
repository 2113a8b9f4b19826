#include "Engine/SynthNode.h"

#include "Engine/Kernels.h"

namespace stretto {
namespace {

class PortFeed final : public MidiSink {
public:
    PortFeed(PortSender& port, const BlockContext& block) : port_(port), block_(block) {}

    void send(int frame, const MidiView& message) noexcept override {
        port_.enqueue(message,
                      block_.heardAt + toHostDuration(toSeconds(Frames{frame}, block_.timeline.sampleRate)));
    }

private:
    PortSender& port_;
    const BlockContext& block_;
};

/// Gathers a block's events for an instrument. When there are more than fit, it renders the block in parts.
class InstrumentFeed final : public MidiSink {
public:
    InstrumentFeed(const SynthNode& node, const BlockContext& block)
        : instrument_(*node.instrument),
          heardOutputs_(node.heardOutputs),
          block_(block),
          parameters_(renderParameters(node.parameters, block, 0)) {}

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
            outputs[index] = instrument_.outputs[index].block().slice(rendered_, count);
        for (const std::size_t index : heardOutputs_)
            outputs[index].clear();
        instrument_.processor->process({outputs, parameters_, scratch.events, block_.bpm});
        if (std::ranges::count_if(heardOutputs_, [&](std::size_t index) { return scrub(outputs[index]); }) >
            0)
            instrument_.processor->reset();

        scratch.events.clear();
        for (ParameterSignal& parameter : parameters_)
            if (parameter.isMoving())
                parameter.moving += count;
        rendered_ = end;
    }

private:
    InstrumentState& instrument_;
    std::span<const std::size_t> heardOutputs_;
    const BlockContext& block_;
    std::span<ParameterSignal> parameters_;
    int rendered_ = 0;
};

/// Delivers whatever `play` sends to the sink that it is given.
template <typename Play>
void feed(const SynthNode& node, const BlockContext& block, const Play& play) {
    if (node.port) {
        PortFeed sink(*node.port, block);
        play(sink);
    } else {
        InstrumentFeed sink(node, block);
        play(sink);
        sink.renderUpTo(block.frames);
    }
}

} // namespace

void SynthNode::render(const BlockContext& block) const noexcept {
    feed(*this, block, [&](MidiSink& sink) {
        if (block.playing)
            player->play(*score, block.timeline, block.span(), sink);
    });
}

void SynthNode::start(const BlockContext& now, Chase portChase) const noexcept {
    // Nobody else touches an instrument of ours, so it never needs to hear anything twice.
    const Chase chase = port ? portChase : Chase::differences;
    feed(*this, now, [&](MidiSink& sink) { player->start(*score, now.playhead(), chase, sink); });
}

void SynthNode::follow(const BlockContext& now, const Playhead& before) const noexcept {
    feed(*this, now, [&](MidiSink& sink) { player->follow(*score, before, now.timeline, sink); });
}

void SynthNode::release(const BlockContext& now) const noexcept {
    feed(*this, now, [&](MidiSink& sink) { player->release(sink); });
}

void SynthNode::panic(const BlockContext& now) const noexcept {
    feed(*this, now, [&](MidiSink& sink) { player->panic(sink); });
}

} // namespace stretto
