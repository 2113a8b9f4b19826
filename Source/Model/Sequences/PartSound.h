#pragma once

#include "Core/DrumChannels.h"
#include "Model/Metatracks/Outcome.h"

// A MIDI track's instrument. The project has no setting for it: it is in the
// events of the track's clips, and of the other tracks of its device.

namespace stretto {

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
/// the track also changes its channel. It is a loss when other tracks change with it. Those that were named
/// after the old sound are named after the new.
Outcome withPartSound(const Project& project, const TrackId& track, int program, bool isDrums);

} // namespace stretto
