#include "Midi/RtMidiPorts.h"

#include "Core/Error.h"
#include "Midi/JackWatch.h"

#include <RtMidi.h>

#include <algorithm>
#include <fstream>
#include <thread>

namespace stretto {
namespace {

/// RtMidi drops anything larger without a word. These are what its 16 KB buffers hold.
constexpr std::size_t largestJackMessage = 16'379;
constexpr std::size_t largestAlsaMessage = 16'355;

/// One RtMidi client. Most of its failures are reported only to a callback.
class RtMidiClient {
public:
    explicit RtMidiClient(RtMidi::Api api) : out_(api, "Stretto MIDI"), api_(api) {
        out_.setErrorCallback([](RtMidiError::Type, const std::string& text,
                                 void* failure) { *static_cast<std::string*>(failure) = text; },
                              &failure_);
    }

    std::vector<std::string> portNames() {
        std::vector<std::string> full(out_.getPortCount());
        for (unsigned index = 0; index < full.size(); ++index)
            full[index] = out_.getPortName(index);
        if (api_ != RtMidi::LINUX_ALSA)
            return full;
        // ALSA's names end in numbers like " 24:0", which change from day to day. Only twins need them.
        std::vector<std::string> names;
        for (const std::string& name : full) {
            const std::string stem = name.substr(0, name.rfind(' '));
            names.push_back(std::ranges::count(names, stem) == 0 ? stem : name);
        }
        return names;
    }

    /// Returns false when it has no such port.
    bool open(const std::string& name) {
        const std::vector<std::string> names = portNames();
        const auto found = std::ranges::find(names, name);
        if (found == names.end())
            return false;
        failure_.clear();
        out_.openPort(static_cast<unsigned>(found - names.begin()), "out");
        if (!failure_.empty())
            throw Error(R"(cannot open the MIDI port "{}": {})", name, failure_);
        return true;
    }

    bool send(ByteView message) {
        failure_.clear();
        out_.sendMessage(message.data(), message.size());
        return failure_.empty();
    }

private:
    std::string failure_;
    RtMidiOut out_;
    RtMidi::Api api_;
};

class RtMidiOutput final : public MidiOutput {
public:
    /// `jack` is null for an ALSA port.
    RtMidiOutput(std::unique_ptr<RtMidiClient> client, std::string name, std::shared_ptr<JackWatch> jack)
        : jack_(std::move(jack)), client_(std::move(client)), name_(std::move(name)) {}

protected:
    std::size_t largestMessage() const override { return jack_ ? largestJackMessage : largestAlsaMessage; }

    // RtMidi has no timestamps, so the waiting is ours.
    bool transmit(ByteView message, HostTime time) override {
        std::this_thread::sleep_until(time);
        // With its server gone, RtMidi would fill its ring and then spin for ever.
        return (!jack_ || jack_->hasPort(name_)) && client_->send(message);
    }

private:
    std::shared_ptr<JackWatch> jack_;
    std::unique_ptr<RtMidiClient> client_;
    std::string name_;
};

class RtMidiPorts final : public MidiPortDirectory {
public:
    std::vector<std::string> names() override {
        const std::shared_ptr<JackWatch> jack = JackWatch::connect();
        std::vector<std::string> all;
        for (const RtMidi::Api api : runningApis(jack != nullptr))
            if (const auto client = connect(api))
                std::ranges::move(client->portNames(), std::back_inserter(all));
        return all;
    }

    std::unique_ptr<MidiOutput> open(const std::string& name) override {
        const std::shared_ptr<JackWatch> jack = JackWatch::connect();
        for (const RtMidi::Api api : runningApis(jack != nullptr))
            if (auto client = connect(api); client && client->open(name))
                return std::make_unique<RtMidiOutput>(std::move(client), name,
                                                      api == RtMidi::UNIX_JACK ? jack : nullptr);
        throw Error(R"(there is no MIDI port "{}")", name);
    }

private:
    // Asking first keeps RtMidi from printing its complaint about an API that is not there.
    static std::vector<RtMidi::Api> runningApis(bool hasJack) {
        std::vector<RtMidi::Api> apis;
        if (std::ifstream("/dev/snd/seq"))
            apis.push_back(RtMidi::LINUX_ALSA);
        if (hasJack)
            apis.push_back(RtMidi::UNIX_JACK);
        return apis;
    }

    static std::unique_ptr<RtMidiClient> connect(RtMidi::Api api) {
        try {
            return std::make_unique<RtMidiClient>(api);
        } catch (const RtMidiError&) {
            return nullptr;
        }
    }
};

} // namespace

std::unique_ptr<MidiPortDirectory> makeRtMidiPorts() {
    return std::make_unique<RtMidiPorts>();
}

} // namespace stretto
