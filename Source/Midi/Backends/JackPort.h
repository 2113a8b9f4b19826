#pragma once

#include "Midi/Backends/JackClient.h"

struct _jack_port; // NOLINT(readability-identifier-naming): JACK's own name

namespace stretto {

/// A port of our JACK client, which must outlive it. The calls that are noexcept are safe in a task. On any
/// other thread, libjack sleeps in them while its graph is changing.
class JackPort {
public:
    /// A name that is taken gets a number. Throws an Error.
    JackPort(JackClient& client, const std::string& name, JackPortKind kind);
    ~JackPort();
    JackPort(const JackPort&) = delete;
    JackPort& operator=(const JackPort&) = delete;

    /// The client must have a task. Returns false if the peer refuses. It takes effect a little later.
    bool connectTo(const std::string& peer);
    /// Returns false if it never does.
    bool awaitConnection() const;
    bool isConnected() const noexcept;

    /// Only during a cycle.
    void* buffer(int frames) const noexcept;
    std::size_t bufferBytes() const;
    /// Between it and the hardware that it leads to, as the server has been told.
    Frames latency() const noexcept;

private:
    JackClient& client_;
    bool isInput_;
    const char* type_;
    _jack_port* port_ = nullptr;
};

} // namespace stretto
