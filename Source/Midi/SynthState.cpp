#include "Midi/SynthState.h"

#include <algorithm>

namespace stretto {
namespace {

std::span<const MidiView> afterLastReset(std::span<const MidiView> history) {
    std::size_t start = history.size();
    while (start > 0 && !resetMode(history[start - 1]))
        --start;
    return history.subspan(start);
}

} // namespace

void SynthState::apply(const MidiView& message) noexcept {
    drums_.apply(message);
    if (isSetup(message))
        applySetup(message);
    else if (message.kind() != MidiKind::system)
        channels_[message.channel()].apply(message);
}

void SynthState::applySetup(const MidiView& message) noexcept {
    constexpr std::uint64_t fnvPrime = 0x100000001B3;
    for (const std::uint8_t byte : message.bytes())
        setup_ = (setup_ ^ byte) * fnvPrime;

    resetInForce_ = resetMode(message);
    if (resetInForce_) {
        channels_.fill({});
        setupAtReset_ = setup_;
    }
}

void SynthState::forgetPedals(ChannelSet channels) noexcept {
    for (int index = 0; index < midiChannels; ++index)
        if (channels[index])
            channels_[index].forgetPedals();
}

void SynthState::chase(const SynthState& target, std::span<const MidiView> history, Chase chase,
                       MidiSink& sink) noexcept {
    const bool repeatsSetup = chase == Chase::everything || setup_ != target.setup_;
    if (repeatsSetup) {
        // A reset silences a synth and stalls hardware, so one that still holds is not sent again.
        const bool resetHolds = chase == Chase::differences && setupAtReset_ == target.setupAtReset_ &&
                                drums_.channels() == target.drums_.channels();
        for (const MidiView& message : resetHolds ? afterLastReset(history) : history) {
            if (isSetup(message)) {
                sink.send(0, message);
                applySetup(message);
            }
        }
    }
    // A sysex may have changed anything.
    for (int index = 0; index < midiChannels; ++index)
        channels_[index].sendChanges(target.channels_[index], index, repeatsSetup, sink);
    *this = target;
}

} // namespace stretto
