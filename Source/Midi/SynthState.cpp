#include "Midi/SynthState.h"

#include <algorithm>

namespace stretto {
namespace {

bool isDrumBank(SynthMode mode, int bank) {
    constexpr int gm2Drums = 120;
    constexpr int xgEffectKits = 126;
    return mode == SynthMode::gm2 ? bank == gm2Drums : bank >= xgEffectKits;
}

std::span<const MidiView> afterLastReset(std::span<const MidiView> history) {
    std::size_t start = history.size();
    while (start > 0 && !resetMode(history[start - 1]))
        --start;
    return history.subspan(start);
}

} // namespace

bool isSetup(const MidiView& message) noexcept {
    return message.isSysex() || (message.kind() == MidiKind::controller && message.data1() > cc::allNotesOff);
}

void SynthState::apply(const MidiView& message) noexcept {
    if (isSetup(message)) {
        applySetup(message);
    } else if (message.kind() != MidiKind::system) {
        ChannelState& channel = channels_[message.channel()];
        channel.apply(message);
        const bool banksChooseDrums = mode_ == SynthMode::gm2 || mode_ == SynthMode::xg;
        // Many XG files select bank 0 on channel 10 and still mean drums.
        if (banksChooseDrums && message.kind() == MidiKind::program && channel.programBank() > 0)
            drums_[message.channel()] = isDrumBank(*mode_, channel.programBank());
    }
}

void SynthState::applySetup(const MidiView& message) noexcept {
    constexpr std::uint64_t fnvPrime = 0x100000001B3;
    for (const std::uint8_t byte : message.bytes())
        setup_ = (setup_ ^ byte) * fnvPrime;

    if (const auto mode = resetMode(message)) {
        channels_.fill({});
        drums_ = 1U << drumChannel;
        mode_ = mode;
        setupAtReset_ = setup_;
    } else if (const auto assignment = drumAssignment(message)) {
        drums_[assignment->channel] = assignment->isDrums;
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
        const bool resetHolds =
            chase == Chase::differences && setupAtReset_ == target.setupAtReset_ && drums_ == target.drums_;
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
