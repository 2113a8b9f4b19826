#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// An instrument's output that belongs to one track.
struct InstrumentOutput {
    std::string key;
    SignalBuffer* buffer = nullptr;
    int latency = 0;
};

/// What one track plays on.
struct SynthsOfTrack {
    std::vector<InstrumentOutput> outputs{};
    /// For each channel that it plays on, the index in Plan::synths.
    std::map<int, std::size_t> synthOfChannel{};
};

/// By instance.
using SynthsOfTracks = std::vector<SynthsOfTrack>;

/// Gives every MIDI track's notes to a synth: fills Plan::synths, but for their inboxes. With no `ports`,
/// tracks that play to one are silent.
SynthsOfTracks compileSynths(PlanDraft& draft, OpenPorts* ports);

} // namespace stretto
