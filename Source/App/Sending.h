#pragma once

#include "Core/Files.h"
#include "Midi/MidiOutput.h"

#include <functional>

// Sending messages that are no part of a song, such as a bank of sounds.

namespace stretto {

/// Each message must have its own status byte. Throws an Error that gives the place of the first fault.
std::vector<MidiMessage> splitIntoMessages(ByteView bytes);

/// The messages of a .syx file, which may hold them as bytes or as text in hex. Its Error does not name the
/// file.
std::vector<MidiMessage> readSysexFile(const Path& file);

/// Sends them in order, and returns when the last has left, or with false when `progress` has returned false.
/// That is given the share of the bytes that have left. See PortOptions for `sysexBytesPerSecond`. Throws an
/// Error, before sending anything if a message is too large for the port.
bool sendMessages(MidiOutput& output, std::span<const MidiMessage> messages, int sysexBytesPerSecond,
                  const std::function<bool(double)>& progress);

} // namespace stretto
