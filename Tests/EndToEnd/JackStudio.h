#pragma once

#include "Studio.h"
#include "Support/ModelSynth.h"
#include "Support/Signals.h"

#include <jack/types.h>

#include <atomic>
#include <mutex>

namespace stretto::test {

/// A studio with a private JACK server. Its loudspeakers and its hardware synth are the client "rack",
/// which records all that it is sent.
class JackStudio : public Studio {
public:
    explicit JackStudio(int sampleRate = testRate, int period = 256);
    ~JackStudio();
    JackStudio(const JackStudio&) = delete;
    JackStudio& operator=(const JackStudio&) = delete;

    /// From the first frame that is not silent.
    Stereo audio() const;
    /// In hex.
    std::vector<std::string> midi() const;

    ModelSynth synth() const;
    /// By the count of the frames that the rack has had: when each message that begins so came, and when the
    /// first sound did.
    std::vector<std::int64_t> framesOf(std::string_view hex) const;
    std::int64_t firstSoundAt() const { return firstSoundAt_; }
    std::int64_t lastSoundAt() const { return lastSoundAt_; }
    /// In frames, since the first sound.
    std::int64_t longestSilenceOnRight() const { return longestSilence_; }
    /// Otherwise only those three tell of it.
    std::atomic<bool> keepsAudio = true;

    void unplugSynth();
    void plugInSynth();
    bool hasPort(const std::string& name) const;
    bool connect(const std::string& from, const std::string& to) const;

    /// As if it had crashed, or been stopped by its user.
    void stopServer() { server_.reset(); }
    /// After this, and until startServer(), the rack is gone too.
    void killServer();
    void startServer(int sampleRate, int period = 256);
    /// Lets the server run for a few more periods.
    void settle(int periods = 8) const;

private:
    void record(jack_nframes_t frames);

    int nameLock_ = -1;
    std::optional<Process> server_;
    jack_client_t* client_ = nullptr;
    std::array<jack_port_t*, 2> speakers_{};
    jack_port_t* synthPort_ = nullptr;

    mutable std::mutex mutex_;
    int periods_ = 0;
    Stereo audio_;
    std::vector<std::string> midi_;
    std::vector<std::int64_t> midiFrames_;
    std::int64_t frames_ = 0;
    std::atomic<std::int64_t> firstSoundAt_ = 0;
    std::atomic<std::int64_t> lastSoundAt_ = 0;
    std::int64_t silence_ = 0;
    std::atomic<std::int64_t> longestSilence_ = 0;

    ModelSynth synth_;
};

} // namespace stretto::test
