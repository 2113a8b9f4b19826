#pragma once

#include "Core/DrumChannels.h"
#include "Model/Metatracks/Outcome.h"

// A MIDI track's channel. The project has no setting for it: it is that of the track's notes.

namespace stretto {

/// That of its first note, or else of its first message, or else of its channel prefix.
std::optional<int> channelOf(const MidiSequence& sequence);
/// That of its first clip with notes, or else of the first that has one.
std::optional<int> channelOf(const Track& track);
ChannelSet noteChannelsOf(const MidiSequence& sequence);
/// A message with no channel stays as it is.
MidiMessage onChannel(const MidiMessage& message, int channel);

/// Moves a track's notes to a channel, with the device's programs and controllers for them. It is a loss
/// when another track of the device plays there.
Outcome withPartChannel(const Project& project, const TrackId& track, int channel);

} // namespace stretto
