#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

struct _jack_client; // NOLINT(bugprone-reserved-identifier): JACK's own name

namespace stretto {

/// A JACK client that only looks on. RtMidi cannot tell when its server or its peer has gone.
class JackWatch {
public:
    /// The process's one watch, or null when no server is running. It never starts one.
    ///
    /// Once a server has gone, opening any client makes libjack free all the old ones under their owners.
    /// So whoever has a client keeps the watch for as long, and this is null until they have all let go.
    static std::shared_ptr<JackWatch> connect();

    ~JackWatch();
    JackWatch(const JackWatch&) = delete;
    JackWatch& operator=(const JackWatch&) = delete;

    bool isServerRunning() const { return running_; }
    bool hasPort(const std::string& name) const;
    /// The clients that take audio, those with hardware behind them first.
    std::vector<std::string> audioDestinations() const;

private:
    explicit JackWatch(_jack_client* client);

    _jack_client* client_;
    std::atomic<bool> running_ = true;
};

} // namespace stretto
