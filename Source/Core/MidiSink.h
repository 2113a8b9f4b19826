#pragma once

#include "Core/MidiMessage.h"

namespace stretto {

/// Where played messages go, on the audio thread: an instrument or a port.
class MidiSink {
public:
    /// `frame` counts from the start of the block, and never goes back within one.
    virtual void send(int frame, const MidiView& message) noexcept = 0;

protected:
    ~MidiSink() = default;
};

} // namespace stretto
