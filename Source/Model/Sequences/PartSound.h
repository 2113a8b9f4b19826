#pragma once

#include "Core/DrumChannels.h"
#include "Model/Metatracks/Outcome.h"

// A MIDI track's channel and instrument. The project has no settings for them: they are in the notes and
// events of the track's clips, and of the other tracks of its device.

namespace stretto {

/// That of its first note, or else of its first message, or else of its channel prefix.
std::optional<int> channelOf(const MidiSequence& sequence);
/// That of its first clip with notes, or else of the first that has one.
std::optional<int> channelOf(const Track& track);
ChannelSet noteChannelsOf(const MidiSequence& sequence);
/// A message with no channel stays as it is.
MidiMessage onChannel(const MidiMessage& message, int channel);

struct PartSound {
    int channel = 0;
    /// Nothing when no program change is in force, and a synth plays whatever it starts with.
    std::optional<int> program{};
    /// Of the whole device.
    ChannelSet drums{};

    bool isDrums() const { return drums[channel]; }
};

/// What the track's first note is played with.
PartSound partSound(const Project& project, std::string_view track);

/// Has all of a track's notes play one instrument or drum kit, by changing each program change for their
/// channels wherever in the device it is, and adding those that are missing. Between drums and an instrument
/// the track also changes its channel. It is a loss when other tracks change with it.
Outcome withPartSound(const Project& project, const TrackId& track, int program, bool isDrums);

/// Moves a track's notes to a channel, with the device's programs and controllers for them. It is a loss
/// when another track of the device plays there.
Outcome withPartChannel(const Project& project, const TrackId& track, int channel);

} // namespace stretto
