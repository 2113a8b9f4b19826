#include "Dsp/Synth/SynthChannel.h"

namespace stretto {

void SynthChannel::receive(const MidiView& message) noexcept {
    if (message.kind() == MidiKind::pitchBend)
        bend_ = message.bend();
    else if (message.kind() == MidiKind::controller)
        control(message.data1(), message.data2());
}

StereoGain SynthChannel::gain() const noexcept {
    const float level = gainFromMidi(volume_) * gainFromMidi(expression_);
    const auto sides = balance(static_cast<float>(std::max(pan_, 1) - 64) / 63);
    return {level * sides.left, level * sides.right};
}

void SynthChannel::control(int number, int value) noexcept {
    switch (number) {
    case cc::modulation:
        modulation_ = value;
        break;
    case cc::volume:
        volume_ = value;
        break;
    case cc::expression:
        expression_ = value;
        break;
    case cc::pan:
        pan_ = value;
        break;
    case cc::sustain:
        sustaining_ = value >= 64;
        break;
    case cc::rpnMsb:
    case cc::rpnLsb:
        (number == cc::rpnMsb ? rpnMsb_ : rpnLsb_) = value;
        nrpnSelected_ = false;
        break;
    case cc::nrpnMsb:
    case cc::nrpnLsb:
        nrpnSelected_ = true;
        break;
    case cc::dataMsb:
        if (isSettingBendRange()) {
            rangeSemitones_ = value;
            rangeCents_ = 0;
        }
        break;
    case cc::dataLsb:
        if (isSettingBendRange())
            rangeCents_ = value;
        break;
    case cc::resetControllers:
        // Volume, pan and the bend range outlast a reset.
        bend_ = modulation_ = 0;
        expression_ = 127;
        rpnMsb_ = rpnLsb_ = noParameter;
        sustaining_ = false;
        break;
    default:
        break;
    }
}

} // namespace stretto
