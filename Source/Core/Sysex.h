#pragma once

#include "Core/MidiMessage.h"

// The system exclusive messages whose meaning Stretto knows.

namespace stretto {

enum class SynthMode { gm, gm2, gs, xg };

/// The mode that the message resets a synth to, if it is a reset.
std::optional<SynthMode> resetMode(const MidiView& message) noexcept;

/// The message that resets every synth of that kind.
MidiView resetMessage(SynthMode mode) noexcept;

struct DrumAssignment {
    int channel = 0;
    bool isDrums = false;
};

/// A GS or XG message that turns a part into drums, or back.
std::optional<DrumAssignment> drumAssignment(const MidiView& message) noexcept;

/// The SC-88's change of mode, which takes as long as a reset.
bool isSystemModeSet(const MidiView& message) noexcept;

bool isTimeCode(const MidiView& message) noexcept;

/// A message of the MIDI Tuning Standard.
bool isTuning(const MidiView& message) noexcept;

} // namespace stretto
