#pragma once

#include "Core/Level.h"
#include "Core/MidiMessage.h"

namespace stretto {

/// What the controllers of one MIDI channel ask of its voices.
class SynthChannel {
public:
    /// Ignores whatever is not a bend or a controller that it knows.
    void receive(const MidiView& message) noexcept;

    double bendSemitones() const noexcept { return bend_ / 8192.0 * (rangeSemitones_ + rangeCents_ / 100.0); }
    /// To either side of the note.
    double vibratoSemitones() const noexcept { return 0.5 * modulation_ / 127; }
    StereoGain gain() const noexcept;
    bool isSustaining() const noexcept { return sustaining_; }

private:
    static constexpr int noParameter = 127;

    void control(int number, int value) noexcept;
    bool isSettingBendRange() const noexcept { return rpnMsb_ == 0 && rpnLsb_ == 0 && !nrpnSelected_; }

    int bend_ = 0;
    int rangeSemitones_ = 2;
    int rangeCents_ = 0;
    int modulation_ = 0;
    int volume_ = 100;
    int expression_ = 127;
    int pan_ = 64;
    int rpnMsb_ = noParameter;
    int rpnLsb_ = noParameter;
    bool nrpnSelected_ = false;
    bool sustaining_ = false;
};

/// General MIDI's curve for velocity, volume and expression: 40 log10(value / 127) dB.
constexpr float gainFromMidi(int value) noexcept {
    return static_cast<float>(value * value) / (127 * 127);
}

} // namespace stretto
