#pragma once

#include "Core/DrumChannels.h"
#include "Model/Project.h"

#include <functional>

// A part is a MIDI track. Its mates are the other tracks of its device, whose events it hears.

namespace stretto {

using SequenceEvents = std::vector<SequenceEvent>;

/// Throws an Error when there is no such MIDI track.
const Track& requirePart(const Project& project, std::string_view id);

/// What devices are sorted by, so that "Song (port 2)" comes between "Song" and "Song (port 10)".
inline std::pair<std::size_t, std::string_view> deviceOrder(std::string_view device) {
    return {device.size(), device};
}

/// The part itself is too.
bool isInDeviceOf(const Track& part, const Track& track);
/// Those that its notes are on.
ChannelSet playedChannels(const Track& track);
/// The mates that have notes on any of `channels`.
std::vector<const Track*> deviceMatesOn(const Project& project, const Track& part, ChannelSet channels);
ChannelSet channelsOfMates(const Project& project, const Track& part);

/// A sequence whose events stay the same is still shared.
void editClipEvents(Clip& clip, const std::function<void(SequenceEvents&)>& change);
/// Applies `change` to the events of each clip of the part and its mates.
Project withDeviceEvents(const Project& project, const Track& part,
                         const std::function<void(const Track&, SequenceEvents&)>& change);

/// A part with no clip gets one of a bar, to keep its settings in.
Project withSomeClip(const Project& project, const Track& part);

} // namespace stretto
