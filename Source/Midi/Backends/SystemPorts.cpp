#include "Midi/Backends/SystemPorts.h"

#include "Core/Error.h"
#include "Midi/Backends/JackMidi.h"
#include "Midi/Backends/RtMidiPorts.h"

namespace stretto {
namespace {

void addJackPeers(const JackClient* jack, JackPortKind ours, std::vector<std::string>& names) {
    if (jack)
        std::ranges::move(jack->peersFor(ours), std::back_inserter(names));
}

/// Null unless the port is a JACK server's.
std::shared_ptr<JackClient> serverOf(const std::string& name) {
    std::shared_ptr<JackClient> jack = JackClient::connect();
    return jack && (name.empty() || jack->hasPort(name)) ? jack : nullptr;
}

class SystemPorts final : public MidiPortDirectory {
public:
    std::vector<std::string> names() override {
        const std::shared_ptr<JackClient> jack = JackClient::connect();
        std::vector<std::string> all = alsaOutputNames();
        addJackPeers(jack.get(), JackPortKind::midiOut, all);
        if (jack || hasAlsaSequencer())
            all.emplace_back(virtualPortName);
        return all;
    }

    std::unique_ptr<MidiOutput> open(const std::string& name, const PortOptions& options) override {
        const std::string peer = name == virtualPortName ? "" : name;
        std::shared_ptr<JackClient> jack = serverOf(peer);
        if (!jack && !hasAlsaSequencer())
            throw Error(R"(there is no MIDI port "{}")", name);
        return jack && !options.usesRtMidi ? openJackMidiOutput(std::move(jack), peer)
                                           : openRtMidiOutput(peer, std::move(jack));
    }

    std::vector<std::string> inputNames() override {
        std::vector<std::string> all = alsaInputNames();
        addJackPeers(JackClient::connect().get(), JackPortKind::midiIn, all);
        return all;
    }

    std::vector<std::string> usualInputNames() override {
        // A server that has the keyboards has taken them from ALSA, where each would be heard again.
        const std::shared_ptr<JackClient> jack = JackClient::connect();
        const bool isBridged =
            jack && !jack->peersFor(JackPortKind::midiIn, JackClient::Peers::hardware).empty();
        std::vector<std::string> names = isBridged ? jack->peersFor(JackPortKind::midiIn) : inputNames();
        // It gives back whatever is sent to it, which would go round for ever.
        std::erase_if(names,
                      [](const std::string& name) { return name.find("Midi Through") != std::string::npos; });
        return names;
    }

    std::shared_ptr<MidiInput> openInput(const std::string& name, const PortOptions& options) override {
        std::shared_ptr<JackClient> jack = serverOf(name);
        if (!jack && !hasAlsaSequencer())
            return MidiPortDirectory::openInput(name, options);
        return jack && !options.usesRtMidi ? openJackMidiInput(std::move(jack), name)
                                           : openRtMidiInput(name, std::move(jack));
    }

    bool isJackPort(const std::string& name) override {
        return serverOf(name == virtualPortName ? "" : name) != nullptr;
    }
};

} // namespace

std::unique_ptr<MidiPortDirectory> makeSystemPorts() {
    return std::make_unique<SystemPorts>();
}

} // namespace stretto
