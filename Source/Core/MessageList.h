#pragma once

#include "Core/MidiSink.h"

#include <vector>

namespace stretto {

/// Adds what it is sent to a list. Not for the audio thread.
class MessageList final : public MidiSink {
public:
    explicit MessageList(std::vector<MidiView>& messages) : messages_(messages) {}

    // NOLINTNEXTLINE(bugprone-exception-escape): only running out of memory can escape
    void send(int, const MidiView& message) noexcept override { messages_.push_back(message); }

private:
    std::vector<MidiView>& messages_;
};

} // namespace stretto
