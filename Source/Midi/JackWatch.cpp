#include "Midi/JackWatch.h"

#include <jack/jack.h>

#include <algorithm>

namespace stretto {

void JackWatch::silenceLibrary() {
    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
}

std::shared_ptr<JackWatch> JackWatch::connect() {
    silenceLibrary();
    jack_client_t* client = jack_client_open("Stretto watch", JackNoStartServer, nullptr);
    return client ? std::shared_ptr<JackWatch>(new JackWatch(client)) : nullptr;
}

JackWatch::JackWatch(jack_client_t* client) : client_(client) {
    jack_on_shutdown(client_, [](void* watch) { static_cast<JackWatch*>(watch)->running_ = false; }, this);
}

JackWatch::~JackWatch() {
    jack_client_close(client_);
}

bool JackWatch::hasPort(const std::string& name) const {
    return running_ && jack_port_by_name(client_, name.c_str()) != nullptr;
}

std::vector<std::string> JackWatch::audioDestinations() const {
    std::vector<std::string> clients;
    for (const unsigned long flags : {JackPortIsInput | JackPortIsPhysical, JackPortIsInput | 0}) {
        const char** ports = jack_get_ports(client_, nullptr, JACK_DEFAULT_AUDIO_TYPE, flags);
        for (const char** port = ports; port && *port; ++port) {
            const std::string_view name = *port;
            if (const std::string client(name.substr(0, name.find(':')));
                std::ranges::count(clients, client) == 0)
                clients.push_back(client);
        }
        jack_free(static_cast<void*>(ports));
    }
    return clients;
}

} // namespace stretto
