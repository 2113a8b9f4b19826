#pragma once

#include "Core/MidiMessage.h"

#include <utility>

namespace stretto {

/// Where played messages go, on the audio thread: an instrument or a port.
class MidiSink {
public:
    /// `frame` counts from the start of the block, and never goes back within one.
    virtual void send(int frame, const MidiView& message) noexcept = 0;

protected:
    ~MidiSink() = default;
};

/// A sink that calls a function.
template <typename Send>
class SinkOf final : public MidiSink {
public:
    explicit SinkOf(Send function) : send_(std::move(function)) {}
    // NOLINTNEXTLINE(bugprone-exception-escape): only running out of memory can escape
    void send(int frame, const MidiView& message) noexcept override { send_(frame, message); }

private:
    Send send_;
};

} // namespace stretto
