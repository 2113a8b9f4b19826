#pragma once

#include "JackStudio.h"

#include <atomic>

namespace stretto::test {

/// The client "booth": a sound card whose outputs are wired to its inputs, and a player who strikes a key on
/// "booth:keys" at the very moment of hearing a sound begin. It declares its delays as port latencies.
class Loopback {
public:
    /// It also has the studio's settings choose it, and turn the metronome on or off.
    Loopback(const Studio& studio, bool wantsMetronome = false);
    ~Loopback();
    Loopback(const Loopback&) = delete;
    Loopback& operator=(const Loopback&) = delete;

    /// Whether something listens to both its audio and its keys.
    bool isPatched() const;
    /// Since the first sound.
    std::int64_t framesHeard() const { return framesHeard_; }
    void awaitFirstSoundAgain() { framesHeard_ = 0; }

private:
    static constexpr jack_nframes_t playbackLatency = 1234;
    static constexpr jack_nframes_t captureLatency = 567;

    void declareLatency(bool isCapture) const;
    void process(jack_nframes_t frames);

    jack_client_t* client_ = nullptr;
    std::array<jack_port_t*, 2> speakers_{};
    std::array<jack_port_t*, 2> microphones_{};
    jack_port_t* keys_ = nullptr;

    Stereo wire_;
    std::size_t along_ = 0;
    int quietFrames_ = 0;
    std::atomic<std::int64_t> framesHeard_ = 0;
};

} // namespace stretto::test
