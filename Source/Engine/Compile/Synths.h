#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// An instrument's output that belongs to one track.
struct InstrumentOutput {
    std::string key;
    AudioBuffer* buffer = nullptr;
    int latency = 0;
};

/// By track.
using InstrumentOutputs = std::vector<std::vector<InstrumentOutput>>;

/// A port, with the player that knows what the synth behind it has been told.
struct OpenPort {
    OpenPort(std::string name, std::unique_ptr<MidiOutput> output)
        : sender(std::move(name), std::move(output)) {}

    PortSender sender;
    MidiPlayer player;
};

/// Keeps a port open from plan to plan, and from song to song, while any plan uses it.
class OpenPorts {
public:
    /// `wanted` is matched as by matchPortName(). Throws an Error.
    std::shared_ptr<OpenPort> open(MidiPortDirectory& directory, const std::string& wanted);

private:
    std::unordered_map<std::string, std::weak_ptr<OpenPort>> ports_;
};

/// Gives every MIDI track's notes to a synth: fills Plan::synths.
InstrumentOutputs compileSynths(PlanDraft& draft, OpenPorts& ports);

} // namespace stretto
