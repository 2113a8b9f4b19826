#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// Which of a track's channels a synth hears.
struct Hearing {
    ChannelSet notes{};
    ChannelSet events{};
};

/// The clip's index, which lives on from plan to plan.
std::shared_ptr<const SequenceIndex> indexOf(PlanDraft& draft, const MidiClip& clip);

/// Places every MIDI clip of these instances, in each turn of their copies.
std::vector<Placement> placeMidiClips(PlanDraft& draft, const std::map<std::size_t, Hearing>& instances);

} // namespace stretto
