#include "Midi/HeldKeys.h"

namespace stretto {

void HeldKeys::apply(const MidiView& message) noexcept {
    // A keyboard that never sends note-offs must not make a release endless.
    constexpr int mostStrikes = 32;
    auto& channel = strikes_[message.channel()];
    if (message.isNoteOn() && channel[message.data1()] < mostStrikes)
        ++channel[message.data1()];
    else if (message.isNoteOff() && channel[message.data1()] > 0)
        --channel[message.data1()];
    for (std::size_t pedal = 0; pedal < pedals.size(); ++pedal)
        if (message.isController(pedals[pedal]))
            channel[midiKeys + pedal] = message.data2() > 0 ? 1 : 0;
    if (message.kind() == MidiKind::pitchBend)
        channel.back() = message.bend() != 0 ? 1 : 0;
}

void HeldKeys::sendReleases(MidiSink& sink) const noexcept {
    for (int channel = 0; channel < midiChannels; ++channel) {
        for (int key = 0; key < midiKeys; ++key)
            for (int left = strikes_[channel][key]; left > 0; --left)
                sink.send(0, MidiView::noteOff(channel, key));
        for (std::size_t pedal = 0; pedal < pedals.size(); ++pedal)
            if (strikes_[channel][midiKeys + pedal] > 0)
                sink.send(0, MidiView::controller(channel, pedals[pedal], 0));
        if (strikes_[channel].back() > 0)
            sink.send(0, MidiView::pitchBend(channel, 0));
    }
}

void HeldKeys::clear() noexcept {
    for (auto& channel : strikes_)
        for (auto& count : channel)
            count.store(0, std::memory_order_relaxed);
}

} // namespace stretto
