#include "Loopback.h"

#include <fmt/core.h>
#include <jack/jack.h>
#include <jack/midiport.h>

#include <utility>

namespace stretto::test {

Loopback::Loopback(const Studio& studio, bool wantsMetronome) {
    studio.folder.write(
        "home/config/stretto/settings.json",
        fmt::format(R"({{"audioDevice": "JACK: booth", "audioInput": "JACK: booth", "metronome": {}}})",
                    wantsMetronome));
    const auto options =
        static_cast<jack_options_t>(JackNoStartServer | JackServerName); // NOLINT(*EnumCast*)
    client_ =
        jack_client_open("booth", options, nullptr, studio.environment.at("JACK_DEFAULT_SERVER").c_str());
    if (!client_)
        throw std::runtime_error("jackd is not running");
    const auto port = [this](const char* name, const char* type, JackPortFlags direction) {
        return jack_port_register(client_, name, type, direction, 0);
    };
    speakers_ = {port("out_1", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput),
                 port("out_2", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput)};
    microphones_ = {port("in_1", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput),
                    port("in_2", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput)};
    keys_ = port("keys", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput);

    // Going round a loop of JACK's graph takes one period by itself.
    wire_.left.resize(playbackLatency + captureLatency - jack_get_buffer_size(client_));
    wire_.right = wire_.left;
    jack_set_latency_callback(
        client_,
        [](jack_latency_callback_mode_t mode, void* self) {
            static_cast<Loopback*>(self)->declareLatency(mode == JackCaptureLatency);
        },
        this);
    jack_set_process_callback(
        client_,
        [](jack_nframes_t frames, void* self) {
            static_cast<Loopback*>(self)->process(frames);
            return 0;
        },
        this);
    jack_activate(client_);
}

Loopback::~Loopback() {
    jack_client_close(client_);
}

bool Loopback::isPatched() const {
    return jack_port_connected(microphones_[1]) > 0 && jack_port_connected(keys_) > 0;
}

void Loopback::declareLatency(bool isCapture) const {
    const jack_nframes_t frames = isCapture ? captureLatency : playbackLatency;
    jack_latency_range_t range{frames, frames};
    for (jack_port_t* port : isCapture ? std::vector{microphones_[0], microphones_[1], keys_}
                                       : std::vector{speakers_[0], speakers_[1]})
        jack_port_set_latency_range(port, isCapture ? JackCaptureLatency : JackPlaybackLatency, &range);
}

void Loopback::process(jack_nframes_t frames) {
    const auto audioOf = [frames](const std::array<jack_port_t*, 2>& ports) {
        return std::array{static_cast<float*>(jack_port_get_buffer(ports[0], frames)),
                          static_cast<float*>(jack_port_get_buffer(ports[1], frames))};
    };
    const auto played = audioOf(speakers_);
    const auto returned = audioOf(microphones_);
    void* keys = jack_port_get_buffer(keys_, frames);
    jack_midi_clear_buffer(keys);
    const auto send = [keys](jack_nframes_t frame, std::array<jack_midi_data_t, 3> message) {
        jack_midi_event_write(keys, frame, message.data(), message.size());
    };

    constexpr int framesHeld = 1000;
    for (jack_nframes_t frame = 0; frame < frames; ++frame, along_ = (along_ + 1) % wire_.left.size()) {
        returned[0][frame] = std::exchange(wire_.left[along_], played[0][frame]);
        returned[1][frame] = std::exchange(wire_.right[along_], played[1][frame]);
        const bool isLoud = returned[0][frame] != 0;
        if (isLoud && quietFrames_ > framesHeld)
            send(frame, {0x90, 60, 100});
        quietFrames_ = isLoud ? 0 : quietFrames_ + 1;
        if (quietFrames_ == framesHeld)
            send(frame, {0x80, 60, 64});
        if (isLoud || framesHeard_ > 0)
            ++framesHeard_;
    }
}

} // namespace stretto::test
