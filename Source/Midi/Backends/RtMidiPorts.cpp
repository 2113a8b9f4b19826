#include "Midi/Backends/RtMidiPorts.h"

#include "Core/Error.h"
#include "Midi/Backends/AlsaAddress.h"
#include "Midi/Backends/Throttle.h"
#include "Midi/PortOptions.h"

#include <RtMidi.h>

#include <algorithm>
#include <thread>

namespace stretto {
namespace {

/// RtMidi drops anything larger without a word. These are what its 16 KB buffers hold.
constexpr std::size_t largestJackMessage = 16'379;
constexpr std::size_t largestAlsaMessage = 16'355;
/// A program's ALSA queue has 200 cells of 28 bytes. A larger sysex would block all that follows it.
constexpr std::size_t largestProgramMessage = 5'572;

constexpr std::string_view rtMidiClientName = "Stretto MIDI";

/// An RtMidiIn or an RtMidiOut. Most of their failures are reported only to a callback.
template <typename Rt>
class RtMidiClient {
public:
    /// Throws an Error.
    explicit RtMidiClient(std::shared_ptr<JackClient> server) try
        : jack_(std::move(server)),
          rt_(jack_ ? RtMidi::UNIX_JACK : RtMidi::LINUX_ALSA, std::string(rtMidiClientName)) {
        rt_.setErrorCallback([](RtMidiError::Type, const std::string& text,
                                void* failure) { *static_cast<std::string*>(failure) = text; },
                             &failure_);
    } catch (const RtMidiError& error) {
        throw Error("cannot reach the MIDI ports: {}", error.what());
    }

    /// By their numbers.
    std::vector<std::string> portNames() {
        std::vector<std::string> names;
        for (unsigned index = 0, count = rt_.getPortCount(); index < count; ++index) {
            const std::string name = rt_.getPortName(index);
            // ALSA's names end in numbers like " 24:0", which change from day to day. Only twins need them.
            const std::string stem = jack_ ? name : name.substr(0, name.rfind(' '));
            names.push_back(std::ranges::count(names, stem) == 0 ? stem : name);
        }
        return names;
    }

    void open(const std::string& name, const std::string& ownName) {
        const std::vector<std::string> names = portNames();
        const auto found = std::ranges::find(names, name);
        if (!name.empty() && found == names.end())
            throw Error(R"(there is no MIDI port "{}")", name);
        const bool isOpen = attempt([&] {
            if (name.empty())
                rt_.openVirtualPort(ownName);
            else
                rt_.openPort(static_cast<unsigned>(found - names.begin()), ownName);
        });
        if (!isOpen)
            throw Error(R"(cannot open the MIDI port "{}": {})", name, failure_);
        if (!name.empty())
            peer_ = rt_.getPortName(static_cast<unsigned>(found - names.begin()));
        // The connection takes effect between two cycles, and what is sent before that is lost.
        for (int triesLeft = 1000; jack_ && !isConnected() && triesLeft > 0; --triesLeft)
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        // RtMidi does not look at what JACK answers.
        if (jack_ && !isConnected())
            throw Error(R"(cannot connect to the MIDI port "{}")", name);
    }

    bool isConnected() const {
        if (peer_.empty())
            return !jack_ || jack_->isRunning();
        return jack_ ? jack_->isInUse(peer_) : AlsaAddress::ofName(peer_).hasSubscribers();
    }

    JackClient* jack() const { return jack_.get(); }
    bool isAlsaHardware() const {
        return !jack_ && !peer_.empty() && AlsaAddress::ofName(peer_).isHardware();
    }

    template <typename Call>
    bool attempt(const Call& call) {
        failure_.clear();
        call();
        return failure_.empty();
    }

    Rt& rt() { return rt_; }

private:
    std::shared_ptr<JackClient> jack_;
    std::string failure_;
    Rt rt_;
    /// As RtMidi has it. Empty for a virtual port.
    std::string peer_;
};

class RtMidiOutput final : public MidiOutput {
public:
    RtMidiOutput(const std::string& name, std::shared_ptr<JackClient> server) : client_(std::move(server)) {
        client_.open(name, "out");
        // The kernel drops what does not fit in its 4 KB, and RtMidi spins while its ring for JACK is full.
        constexpr double burstBytes = 3500;
        if (JackClient* jack = client_.jack()) {
            throttle_.emplace(burstBytes, burstBytes * jack->sampleRate() / std::max(1, jack->period()));
            cycleCounter_.emplace(*jack, JackClient::Stage::midiOut, [](const JackClient::Cycle&) {});
        } else if (client_.isAlsaHardware()) {
            throttle_.emplace(burstBytes, cableBytesPerSecond);
        } else {
            // The kernel empties a program's queue when it overflows, note-offs and all.
            constexpr double halfOfQueue = 300;
            throttle_.emplace(halfOfQueue, 10 * cableBytesPerSecond);
        }
    }

    ~RtMidiOutput() override { awaitDelivery(); }

    bool flush() override { return awaitDelivery() && isConnected(); }

    bool isConnected() const override { return client_.isConnected(); }
    std::size_t largestMessage() const override {
        if (client_.jack())
            return largestJackMessage;
        return client_.isAlsaHardware() ? largestAlsaMessage : largestProgramMessage;
    }

protected:
    // RtMidi has no timestamps, so the waiting is ours.
    SendResult transmit(const MidiView& message, const DeviceTime& time) override {
        const ByteView bytes = message.bytes();
        const HostTime due = std::max(time.host, std::chrono::steady_clock::now());
        std::this_thread::sleep_until(throttle_ ? throttle_->admit(bytes.size(), due) : due);
        const bool hasLeft = (client_.jack() == nullptr || client_.jack()->isRunning()) &&
                             client_.attempt([&] { client_.rt().sendMessage(bytes.data(), bytes.size()); });
        return hasLeft ? SendResult::sent : SendResult::portGone;
    }

private:
    /// RtMidi closes its JACK port once it has written the last buffer, which the peer may not have read yet.
    /// The cycle in progress may be too late for that buffer, and the peer may come after us in the next.
    bool awaitDelivery() const {
        for (int cycles = 0; client_.jack() != nullptr && cycles < 3; ++cycles)
            if (!client_.jack()->awaitCycle())
                return false;
        return true;
    }

    RtMidiClient<RtMidiOut> client_;
    std::optional<Throttle> throttle_;
    /// Only a client that has a task is called.
    std::optional<JackClient::Task> cycleCounter_;
};

class RtMidiInput final : public MidiInput {
public:
    RtMidiInput(const std::string& name, std::shared_ptr<JackClient> server) : client_(std::move(server)) {
        client_.rt().ignoreTypes(false, false, true);
        client_.rt().setCallback(
            [](double, std::vector<unsigned char>* bytes, void* input) {
                static_cast<RtMidiInput*>(input)->receive(*bytes, DeviceTime::now());
            },
            this);
        client_.open(name, "in");
    }

    bool isConnected() const override { return client_.isConnected(); }

private:
    RtMidiClient<RtMidiIn> client_;
};

template <typename Rt>
std::vector<std::string> alsaNames() {
    try {
        std::vector<std::string> names;
        if (hasAlsaSequencer())
            names = RtMidiClient<Rt>(nullptr).portNames();
        std::erase_if(names, [](const std::string& name) { return name.starts_with(rtMidiClientName); });
        return names;
    } catch (const Error&) {
        return {};
    }
}

} // namespace

std::vector<std::string> alsaOutputNames() {
    return alsaNames<RtMidiOut>();
}

std::vector<std::string> alsaInputNames() {
    return alsaNames<RtMidiIn>();
}

std::unique_ptr<MidiOutput> openRtMidiOutput(const std::string& name, std::shared_ptr<JackClient> jack) {
    return std::make_unique<RtMidiOutput>(name, std::move(jack));
}

std::shared_ptr<MidiInput> openRtMidiInput(const std::string& name, std::shared_ptr<JackClient> jack) {
    return std::make_shared<RtMidiInput>(name, std::move(jack));
}

} // namespace stretto
