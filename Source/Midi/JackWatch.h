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
    /// Null when no server is running. It never starts one.
    static std::shared_ptr<JackWatch> connect();
    /// Keeps libjack from printing, in the whole process.
    static void silenceLibrary();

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
