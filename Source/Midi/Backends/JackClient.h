#pragma once

#include "Core/DeviceTime.h"

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

struct _jack_client; // NOLINT(readability-identifier-naming): JACK's own name

namespace stretto {

enum class JackPortKind { audioIn, audioOut, midiIn, midiOut };

/// The process's one JACK client. It has both the audio and the MIDI ports, so that a message can leave in
/// the same frame as the audio that it belongs with.
class JackClient {
public:
    /// Null when no server is running. It never starts one.
    ///
    /// Once a server has gone, opening any client makes libjack free all the old ones under their owners. So
    /// whoever has another client, as RtMidi does, keeps this one for as long, and this is null until they
    /// have all let go.
    static std::shared_ptr<JackClient> connect();

    ~JackClient();
    JackClient(const JackClient&) = delete;
    JackClient& operator=(const JackClient&) = delete;

    /// False once the server has gone, or has changed its rate.
    bool isRunning() const noexcept { return isRunning_; }
    int sampleRate() const noexcept { return sampleRate_; }
    int period() const;
    int xruns() const { return xruns_; }
    /// Gives the calling thread the priority of the audio thread, by the server's own means.
    void lendPriority() const;

    enum class Peers { all, hardware };
    /// Other programs' ports that one of ours of that kind could be connected to, with the hardware's first.
    std::vector<std::string> peersFor(JackPortKind ours, Peers which = Peers::all) const;
    bool hasPort(const std::string& name) const;
    /// Whether that port is there, and connected to any other.
    bool isInUse(const std::string& name) const;

    struct Cycle {
        /// Its `frame` counts the frames that this client has been called for.
        DeviceTime began;
        int frames;
    };
    /// The order in which tasks run in each cycle.
    enum class Stage { midiIn, audio, midiOut };

    /// Work for the audio thread, which is done in each cycle while this lives.
    class Task {
    public:
        Task(JackClient& client, Stage stage, std::function<void(const Cycle&)> run);
        /// Returns once its last run has.
        ~Task();
        Task(const Task&) = delete;
        Task& operator=(const Task&) = delete;

    private:
        friend JackClient;

        JackClient& client_;
        Stage stage_;
        std::function<void(const Cycle&)> run_;
    };

    /// Returns once a cycle has begun and ended, or with false when the server has stopped calling.
    bool awaitCycle() const;

private:
    friend class JackPort;
    using Tasks = std::vector<const Task*>;

    explicit JackClient(_jack_client* client);
    void process(int frames) noexcept;
    void changeTasks(const std::function<void(Tasks&)>& change);

    _jack_client* client_;
    int sampleRate_;
    std::atomic<bool> isRunning_ = true;
    std::atomic<int> xruns_ = 0;

    /// The audio thread reads one list while the other is changed.
    std::mutex tasksMutex_;
    std::array<Tasks, 2> taskLists_;
    std::atomic<int> currentList_ = 0;
    /// Counts beginnings and ends, so it is odd during a cycle.
    std::atomic<std::uint64_t> cycleEdges_ = 0;
    bool isActive_ = false;

    CallbackClock clock_;
    Frames frame_;
};

} // namespace stretto
