#include "Core/DrumChannels.h"

namespace stretto {

void DrumChannels::apply(const MidiView& message) noexcept {
    constexpr int gm2Drums = 120;
    constexpr int xgEffectKits = 126;
    const int bank = banks_[message.channel()];
    if (const auto mode = resetMode(message)) {
        *this = {};
        mode_ = mode;
    } else if (const auto assignment = drumAssignment(message)) {
        drums_[assignment->channel] = assignment->isDrums;
    } else if (message.isController(cc::bankMsb)) {
        banks_[message.channel()] = message.data2();
    } else if (message.kind() == MidiKind::program && bank > 0) {
        // Bank 0 changes nothing, since many XG files select it on channel 10 and still mean drums.
        if (mode_ == SynthMode::gm2 || mode_ == SynthMode::xg)
            drums_[message.channel()] = mode_ == SynthMode::gm2 ? bank == gm2Drums : bank >= xgEffectKits;
    }
}

} // namespace stretto
