#include "Midi/JackWatch.h"

#include <jack/jack.h>

#include <algorithm>
#include <mutex>

namespace stretto {

std::shared_ptr<JackWatch> JackWatch::connect() {
    static std::mutex mutex;
    static std::weak_ptr<JackWatch> current;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<JackWatch> watch = current.lock();
    if (watch)
        return watch->isServerRunning() ? watch : nullptr;

    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
    if (jack_client_t* client = jack_client_open("Stretto watch", JackNoStartServer, nullptr))
        current = watch = std::shared_ptr<JackWatch>(new JackWatch(client));
    return watch;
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
