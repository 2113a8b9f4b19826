#include "Midi/Backends/JackPort.h"

#include "Core/Error.h"

#include <jack/jack.h>

#include <algorithm>

namespace stretto {

JackPort::JackPort(JackClient& client, const std::string& name, JackPortKind kind)
    : client_(client),
      isInput_(kind == JackPortKind::audioIn || kind == JackPortKind::midiIn),
      type_(kind == JackPortKind::audioIn || kind == JackPortKind::audioOut ? JACK_DEFAULT_AUDIO_TYPE
                                                                            : JACK_DEFAULT_MIDI_TYPE) {
    constexpr std::size_t longestName = 200;
    std::string stem = name.substr(0, longestName);
    std::ranges::replace(stem, ':', ' ');
    std::string unique = stem;
    for (int number = 2;
         client_.hasPort(fmt::format("{}:{}", jack_get_client_name(client_.client_), unique));)
        unique = fmt::format("{} {}", stem, number++);
    if (client_.isRunning())
        port_ = jack_port_register(client_.client_, unique.c_str(), type_,
                                   isInput_ ? JackPortIsInput : JackPortIsOutput, 0);
    if (!port_)
        throw Error("the JACK server has no port to spare");
}

JackPort::~JackPort() {
    if (client_.isRunning())
        jack_port_unregister(client_.client_, port_);
}

bool JackPort::connectTo(const std::string& peer) {
    const char* own = jack_port_name(port_);
    const int status = isInput_ ? jack_connect(client_.client_, peer.c_str(), own)
                                : jack_connect(client_.client_, own, peer.c_str());
    return status == 0 || status == EEXIST;
}

bool JackPort::awaitConnection() const {
    // The server changes its graph between two cycles, but not while a client is late.
    for (int cyclesLeft = 200; !isConnected(); --cyclesLeft)
        if (cyclesLeft == 0 || !client_.awaitCycle())
            return false;
    return true;
}

bool JackPort::isConnected() const noexcept {
    return client_.isRunning() && jack_port_connected(port_) > 0;
}

void* JackPort::buffer(int frames) const noexcept {
    return jack_port_get_buffer(port_, static_cast<jack_nframes_t>(frames));
}

std::size_t JackPort::bufferBytes() const {
    return jack_port_type_get_buffer_size(client_.client_, type_);
}

Frames JackPort::latency() const noexcept {
    jack_latency_range_t range{};
    if (client_.isRunning())
        jack_port_get_latency_range(port_, isInput_ ? JackCaptureLatency : JackPlaybackLatency, &range);
    return Frames{range.max};
}

} // namespace stretto
