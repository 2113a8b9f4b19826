#include "JackStudio.h"

#include "Support/Waiting.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <jack/jack.h>
#include <jack/midiport.h>
#include <sys/file.h>
#include <unistd.h>

#include <csignal>
#include <utility>

namespace stretto::test {
namespace {

// A client's socket is named without its server, so two clients of one name that open at once can both fail.
// Hence a test that uses JACK has it to itself, until its process ends.
void awaitTurnAtJack() {
    static const int turn = ::open(
        (std::filesystem::temp_directory_path() / fmt::format("stretto-jack-{}.lock", ::getuid())).c_str(),
        O_CREAT | O_RDWR | O_CLOEXEC, 0600);
    if (::lockf(turn, F_LOCK, 0) != 0)
        throw std::runtime_error("JACK could not be reserved");
}

// JACK has room for eight names, and a server that is killed keeps its own. So names are used again.
std::string claimServerName(int& lock) {
    for (int number = 0;; ++number) {
        std::string name = fmt::format("stretto-test-{}-{}", ::getuid(), number);
        const Path file = std::filesystem::temp_directory_path() / (name + ".lock");
        lock = ::open(file.c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0600);
        if (lock < 0 || ::flock(lock, LOCK_EX | LOCK_NB) == 0)
            return name;
        ::close(lock);
    }
}

} // namespace

JackStudio::JackStudio(int sampleRate, int period) {
    awaitTurnAtJack();
    environment["JACK_DEFAULT_SERVER"] = claimServerName(nameLock_);
    environment["JACK_NO_AUDIO_RESERVATION"] = "1";
    startServer(sampleRate, period);
}

void JackStudio::startServer(int sampleRate, int period) {
    const std::string name = environment["JACK_DEFAULT_SERVER"];
    // Synchronous, with patience: on a busy machine the server waits for a client instead of dropping it.
    // With no playback ports of its own, the rack is the first place that takes audio.
    server_.emplace(Arguments{"jackd", "-n", name, "-r", "-S", "-t", "2000", "-d", "dummy", "-P", "0", "-r",
                              std::to_string(sampleRate), "-p", std::to_string(period)},
                    environment);

    jack_set_error_function([](const char*) {});
    const auto options =
        static_cast<jack_options_t>(JackNoStartServer | JackServerName); // NOLINT(*EnumCast*)
    if (!eventually(
            [&] { return (client_ = jack_client_open("rack", options, nullptr, name.c_str())) != nullptr; }))
        throw std::runtime_error("jackd did not start");
    speakers_ = {jack_port_register(client_, "left", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0),
                 jack_port_register(client_, "right", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0)};
    plugInSynth();
    jack_set_process_callback(
        client_,
        [](jack_nframes_t frames, void* studio) {
            static_cast<JackStudio*>(studio)->record(frames);
            return 0;
        },
        this);
    jack_activate(client_);
}

void JackStudio::killServer() {
    server_->signal(SIGKILL);
    server_.reset();
    // libjack would free a client of a dead server when the next is opened.
    jack_client_close(std::exchange(client_, nullptr));
}

JackStudio::~JackStudio() {
    if (client_)
        jack_client_close(client_);
    server_.reset();
    ::close(nameLock_);
}

void JackStudio::record(jack_nframes_t frames) {
    const std::scoped_lock lock(mutex_);
    ++periods_;
    const auto* left = static_cast<const float*>(jack_port_get_buffer(speakers_[0], frames));
    const auto* right = static_cast<const float*>(jack_port_get_buffer(speakers_[1], frames));
    for (jack_nframes_t frame = 0; frame < frames; ++frame) {
        const bool sounds = left[frame] != 0 || right[frame] != 0;
        if (sounds && lastSoundAt_ == 0)
            firstSoundAt_ = frames_ + frame;
        if (sounds)
            lastSoundAt_ = frames_ + frame;
        silence_ = right[frame] == 0 && lastSoundAt_ > 0 ? silence_ + 1 : 0;
        longestSilence_ = std::max(longestSilence_.load(), silence_);
        if (keepsAudio && (sounds || !audio_.left.empty())) {
            audio_.left.push_back(left[frame]);
            audio_.right.push_back(right[frame]);
        }
    }

    void* events = synthPort_ ? jack_port_get_buffer(synthPort_, frames) : nullptr;
    jack_midi_event_t event{};
    for (std::uint32_t index = 0; events && jack_midi_event_get(&event, events, index) == 0; ++index) {
        midi_.push_back(toHex({event.buffer, event.size}));
        midiFrames_.push_back(frames_ + event.time);
        synth_.hear({event.buffer, event.size});
    }
    frames_ += frames;
}

void JackStudio::plugInSynth() {
    jack_port_t* port = jack_port_register(client_, "synth", JACK_DEFAULT_MIDI_TYPE, JackPortIsInput, 0);
    const std::scoped_lock lock(mutex_);
    synthPort_ = port;
}

void JackStudio::unplugSynth() {
    std::unique_lock lock(mutex_);
    jack_port_t* port = std::exchange(synthPort_, nullptr);
    lock.unlock();
    jack_port_unregister(client_, port);
}

bool JackStudio::hasPort(const std::string& name) const {
    return jack_port_by_name(client_, name.c_str()) != nullptr;
}

bool JackStudio::connect(const std::string& from, const std::string& to) const {
    return jack_connect(client_, from.c_str(), to.c_str()) == 0;
}

std::vector<std::int64_t> JackStudio::framesOf(std::string_view hex) const {
    const std::scoped_lock lock(mutex_);
    std::vector<std::int64_t> frames;
    for (std::size_t index = 0; index < midi_.size(); ++index)
        if (midi_[index].starts_with(hex))
            frames.push_back(midiFrames_[index]);
    return frames;
}

Stereo JackStudio::audio() const {
    const std::scoped_lock lock(mutex_);
    return audio_;
}

std::vector<std::string> JackStudio::midi() const {
    const std::scoped_lock lock(mutex_);
    return midi_;
}

ModelSynth JackStudio::synth() const {
    const std::scoped_lock lock(mutex_);
    return synth_;
}

void JackStudio::settle(int periods) const {
    const auto count = [this] {
        const std::scoped_lock lock(mutex_);
        return periods_;
    };
    eventually([&, end = count() + periods] { return count() >= end; });
}

} // namespace stretto::test
