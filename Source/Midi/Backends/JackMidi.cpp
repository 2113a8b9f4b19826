#include "Midi/Backends/JackMidi.h"

#include "Core/Error.h"
#include "Midi/Backends/JackPort.h"

#include <jack/midiport.h>

namespace stretto {
namespace {

void connectOrFail(JackPort& port, const std::string& peer) {
    if (!port.connectTo(peer) || !port.awaitConnection())
        throw Error(R"(cannot connect to the MIDI port "{}")", peer);
}

class JackMidiOutput final : public MidiOutput {
public:
    JackMidiOutput(std::shared_ptr<JackClient> client, const std::string& peer)
        : client_(std::move(client)),
          isVirtual_(peer.empty()),
          port_(*client_, isVirtual_ ? "midi_out" : "to " + peer, JackPortKind::midiOut),
          largest_(port_.bufferBytes() - bufferOverhead),
          task_(*client_, JackClient::Stage::midiOut,
                [this](const JackClient::Cycle& cycle) { write(cycle); }) {
        if (!isVirtual_)
            connectOrFail(port_, peer);
        client_->awaitCycle();
    }

    ~JackMidiOutput() override { flush(); }

    bool flush() override {
        while (queue_.size() > 0 && isConnected() && client_->awaitCycle()) {
        }
        const bool isEmpty = queue_.size() == 0;
        // The peer has then had the last buffer, which would be played again if it were not cleared.
        return client_->awaitCycle() && isEmpty;
    }

    bool neverWaits() const override { return true; }
    bool isConnected() const override { return client_->isRunning() && (isVirtual_ || hasPeer_); }
    std::size_t largestMessage() const override { return largest_; }

protected:
    SendResult transmit(const MidiView& message, const DeviceTime& time) override {
        if (!isConnected())
            return SendResult::portGone;
        return queue_.push(message, time) ? SendResult::sent : SendResult::portBusy;
    }

private:
    /// More than the headers of a buffer and of one event.
    static constexpr std::size_t bufferOverhead = 128;

    void write(const JackClient::Cycle& cycle) noexcept {
        void* buffer = port_.buffer(cycle.frames);
        jack_midi_clear_buffer(buffer);
        hasPeer_ = port_.isConnected();
        if (!isConnected())
            return;
        for (Frames offset; const TimedMessage* next = queue_.front(); queue_.pop()) {
            // One that another clock has timed may come at any moment of a cycle, so all such wait for one.
            const Frames grace{next->time.frame ? 0 : cycle.frames};
            offset = std::max(offset, next->time.since(cycle.began, client_->sampleRate()) + grace);
            const ByteView bytes = next->message.bytes();
            const bool isFull =
                bytes.size() > jack_midi_max_event_size(buffer) && jack_midi_get_event_count(buffer) > 0;
            if (offset >= Frames{cycle.frames} || isFull)
                return;
            jack_midi_event_write(buffer, static_cast<jack_nframes_t>(offset.value), bytes.data(),
                                  bytes.size());
        }
    }

    std::shared_ptr<JackClient> client_;
    bool isVirtual_;
    JackPort port_;
    std::size_t largest_;
    MessageQueue queue_;
    std::atomic<bool> hasPeer_ = false;
    JackClient::Task task_;
};

class JackMidiInput final : public MidiInput {
public:
    JackMidiInput(std::shared_ptr<JackClient> client, const std::string& peer)
        : client_(std::move(client)),
          port_(*client_, "from " + peer, JackPortKind::midiIn),
          task_(*client_, JackClient::Stage::midiIn,
                [this](const JackClient::Cycle& cycle) { read(cycle); }) {
        connectOrFail(port_, peer);
    }

    Frames latency() const noexcept override { return latency_; }
    bool isConnected() const override { return port_.isConnected(); }

private:
    void read(const JackClient::Cycle& cycle) noexcept {
        void* buffer = port_.buffer(cycle.frames);
        latency_ = port_.latency();
        jack_midi_event_t event{};
        for (std::uint32_t index = 0; jack_midi_event_get(&event, buffer, index) == 0; ++index)
            receive({event.buffer, event.size}, cycle.began.after(Frames{event.time}, client_->sampleRate()));
    }

    std::shared_ptr<JackClient> client_;
    JackPort port_;
    std::atomic<Frames> latency_;
    JackClient::Task task_;
};

} // namespace

std::unique_ptr<MidiOutput> openJackMidiOutput(std::shared_ptr<JackClient> client, const std::string& peer) {
    return std::make_unique<JackMidiOutput>(std::move(client), peer);
}

std::shared_ptr<MidiInput> openJackMidiInput(std::shared_ptr<JackClient> client, const std::string& peer) {
    return std::make_shared<JackMidiInput>(std::move(client), peer);
}

} // namespace stretto
