#include "Midi/Backends/JackClient.h"

#include "Core/Error.h"

#include <jack/jack.h>
#include <jack/thread.h>
#include <pthread.h>

#include <algorithm>
#include <thread>

namespace stretto {
namespace {

constexpr const char* jackClientName = "Stretto";

/// It stays true while the client is being closed.
std::atomic<bool> hasJackClient = false;

/// JACK numbers a second client of one name, and RtMidi's are called "Stretto MIDI", also behind a bridge
/// from ALSA.
bool isStrettos(std::string_view port) {
    return port.starts_with("Stretto:") || port.starts_with("Stretto-") ||
           port.find("Stretto MIDI") != std::string_view::npos;
}

} // namespace

std::shared_ptr<JackClient> JackClient::connect() {
    static std::mutex mutex;
    static std::weak_ptr<JackClient> current;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<JackClient> client = current.lock();
    if (client)
        return client->isRunning() ? client : nullptr;
    // Its last owner may still be closing it, on another thread.
    hasJackClient.wait(true);

    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
    if (jack_client_t* opened = jack_client_open(jackClientName, JackNoStartServer, nullptr))
        current = client = std::shared_ptr<JackClient>(new JackClient(opened));
    return client;
}

JackClient::JackClient(jack_client_t* client)
    : client_(client), sampleRate_(static_cast<int>(jack_get_sample_rate(client))) {
    hasJackClient = true;
    static constexpr auto self = [](void* pointer) { return static_cast<JackClient*>(pointer); };
    jack_on_shutdown(client_, [](void* pointer) { self(pointer)->isRunning_ = false; }, this);
    jack_set_sample_rate_callback(
        client_,
        [](jack_nframes_t rate, void* pointer) {
            if (static_cast<int>(rate) != self(pointer)->sampleRate_)
                self(pointer)->isRunning_ = false;
            return 0;
        },
        this);
    // Without one, JACK would take it that our inputs lead to our outputs, and add up their latencies.
    jack_set_latency_callback(client_, [](jack_latency_callback_mode_t, void*) {}, nullptr);
    jack_set_xrun_callback(
        client_,
        [](void* pointer) {
            ++self(pointer)->xruns_;
            return 0;
        },
        this);
    jack_set_process_callback(
        client_,
        [](jack_nframes_t frames, void* pointer) {
            self(pointer)->process(static_cast<int>(frames));
            return 0;
        },
        this);
}

JackClient::~JackClient() {
    jack_client_close(client_);
    hasJackClient = false;
    hasJackClient.notify_all();
}

void JackClient::lendPriority() const {
    if (const int priority = isRunning_ ? jack_client_real_time_priority(client_) : -1; priority > 0)
        jack_acquire_real_time_scheduling(::pthread_self(), priority);
}

int JackClient::period() const {
    return isRunning_ ? static_cast<int>(jack_get_buffer_size(client_)) : 0;
}

std::vector<std::string> JackClient::peersFor(JackPortKind ours, Peers which) const {
    const bool isAudio = ours == JackPortKind::audioIn || ours == JackPortKind::audioOut;
    const bool isInput = ours == JackPortKind::audioIn || ours == JackPortKind::midiIn;
    const unsigned long direction = isInput ? JackPortIsOutput : JackPortIsInput;
    std::vector<std::string> peers;
    for (const unsigned long flags : {direction | JackPortIsPhysical, direction}) {
        const char* type = isAudio ? JACK_DEFAULT_AUDIO_TYPE : JACK_DEFAULT_MIDI_TYPE;
        const char** ports = isRunning_ ? jack_get_ports(client_, nullptr, type, flags) : nullptr;
        for (const char** port = ports; port && *port; ++port)
            if (!isStrettos(*port) && std::ranges::find(peers, *port) == peers.end())
                peers.emplace_back(*port);
        jack_free(static_cast<void*>(ports));
        if (which == Peers::hardware)
            break;
    }
    return peers;
}

bool JackClient::hasPort(const std::string& name) const {
    return isRunning_ && jack_port_by_name(client_, name.c_str()) != nullptr;
}

bool JackClient::isInUse(const std::string& name) const {
    const jack_port_t* port = isRunning_ ? jack_port_by_name(client_, name.c_str()) : nullptr;
    return port != nullptr && jack_port_connected(port) > 0;
}

void JackClient::process(int frames) noexcept {
    ++cycleEdges_;
    const HostTime due =
        clock_.tick(std::chrono::steady_clock::now(), toSeconds(Frames{frames}, sampleRate_));
    for (const Task* task : taskLists_[currentList_])
        task->run_({{due, frame_}, frames});
    frame_ += Frames{frames};
    ++cycleEdges_;
}

bool JackClient::awaitCycle() const {
    using namespace std::chrono_literals;
    const HostTime deadline = std::chrono::steady_clock::now() + 3s;
    for (const std::uint64_t end = (cycleEdges_ + 3) / 2 * 2; cycleEdges_ < end;
         std::this_thread::sleep_for(1ms))
        if (!isRunning_ || std::chrono::steady_clock::now() > deadline)
            return false;
    return true;
}

void JackClient::changeTasks(const std::function<void(Tasks&)>& change) {
    const std::scoped_lock lock(tasksMutex_);
    if (!isActive_ && jack_activate(client_) != 0)
        throw Error("the JACK server refused to start its client");
    isActive_ = true;

    Tasks& next = taskLists_[1 - currentList_] = taskLists_[currentList_];
    change(next);
    currentList_ = 1 - currentList_;
    for (const std::uint64_t edges = cycleEdges_; edges % 2 == 1 && cycleEdges_ == edges;)
        std::this_thread::sleep_for(std::chrono::microseconds(200));
}

JackClient::Task::Task(JackClient& client, Stage stage, std::function<void(const Cycle&)> run)
    : client_(client), stage_(stage), run_(std::move(run)) {
    client_.changeTasks([this](Tasks& tasks) {
        tasks.insert(std::ranges::upper_bound(tasks, stage_, {}, &Task::stage_), this);
    });
}

JackClient::Task::~Task() { // NOLINT(bugprone-exception-escape): the client is active by now
    client_.changeTasks([this](Tasks& tasks) { std::erase(tasks, this); });
}

} // namespace stretto
