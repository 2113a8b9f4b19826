#include "App/Playback.h"
#include "Engine/Compiler.h"
#include "Engine/EngineRemote.h"

// The part of Playback that looks after MIDI ports.

namespace stretto {

void Playback::setPortOptions(OptionsByPort options) {
    const std::scoped_lock lock(mutex_);
    portOptions_ = std::move(options);
    portsChanged_ = true;
    reconcile();
}

std::set<std::string> Playback::missingPorts() const {
    const std::scoped_lock lock(mutex_);
    return remote_->plan() ? remote_->plan()->missingPorts : std::set<std::string>();
}

void Playback::watchTraffic(bool on) {
    // Only this thread changes it.
    if (on == watchesTraffic_)
        return;
    takeTraffic();
    const std::scoped_lock lock(mutex_);
    remote_->post(command::CopyTraffic{on});
    watchesTraffic_ = on;
    portsChanged_ = true;
    reconcile();
}

std::vector<PortMessage> Playback::takeTraffic() {
    std::vector<PortMessage> messages;
    const auto take = [&](Traffic& traffic, const std::string& port, bool isIncoming) {
        for (; const TimedMessage* next = traffic.front(); traffic.pop())
            messages.push_back({port, isIncoming, next->time.host, MidiMessage(next->message)});
    };
    const std::scoped_lock lock(mutex_);
    if (const Plan* plan = remote_->plan()) {
        for (OpenInput* input : plan->midiInputs)
            take(input->traffic, input->name, true);
        for (const SynthNode& synth : plan->synths)
            if (synth.port)
                take(synth.port->traffic, synth.port->sender.name(), false);
    }
    std::ranges::stable_sort(messages, {}, &PortMessage::time);
    return messages;
}

// RtMidi gives no notice of a port that comes or goes.
void Playback::watchPorts(Lock& lock) {
    constexpr std::chrono::milliseconds interval{500};
    if (work_.wait_until(lock, portsWatchedAt_ + interval) == std::cv_status::no_timeout)
        return;
    lock.unlock();
    const bool haveChanged = compiler_->havePortsChanged();
    lock.lock();
    portsWatchedAt_ = std::chrono::steady_clock::now();
    if (haveChanged)
        needsPlan_ = portsChanged_ = true;
}

} // namespace stretto
