#pragma once

#include "Studio.h"
#include "Support/ModelSynth.h"
#include "Support/Signals.h"

#include <jack/types.h>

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
    /// The server's frame for each of midi().
    std::vector<jack_nframes_t> midiFrames() const;
    ModelSynth synth() const;

    bool hasPort(const std::string& name) const;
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
    std::vector<jack_nframes_t> midiFrames_;
    ModelSynth synth_;
};

} // namespace stretto::test
