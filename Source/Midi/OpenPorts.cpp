#include "Midi/OpenPorts.h"

#include "Core/MessageList.h"

#include <utility>

namespace stretto {

template <typename Port>
std::string OpenPorts::Side<Port>::resolve(const std::string& wanted) {
    const auto known = nameByWanted.find(wanted);
    if (known == nameByWanted.end())
        return nameByWanted[wanted] = matchPortName(*listed, wanted);
    if (std::ranges::find(*listed, known->second) == listed->end()) {
        byName.erase(known->second);
        throw Error(R"(the MIDI port "{}" has gone away, and will be used again when it returns)",
                    known->second);
    }
    return known->second;
}

void OpenPorts::beginPlan() {
    outputs_.listed = inputs_.listed = std::nullopt;
    outputs_.inUse = inputs_.inUse = {};
}

std::shared_ptr<OpenOutput> OpenPorts::output(const std::string& wanted, const OptionsByPort& options) {
    if (!outputs_.listed) {
        outputs_.listed = directory_.names();
        noteLostOutputs();
    }
    const std::string name = outputs_.resolve(wanted);
    const PortOptions own = optionsOf(options, name);
    std::shared_ptr<OpenOutput> port = outputs_.byName[name].port.lock();
    if (!port || outputs_.byName[name].usesRtMidi != own.usesRtMidi) {
        port = std::make_shared<OpenOutput>(name, directory_.open(name, own), sampleRate_);
        outputs_.byName[name] = {port, own.usesRtMidi};
        for (const MidiView& release : std::exchange(owedReleases_[name], {}))
            port->sender.enqueue(release, {});
    }
    outputs_.inUse.insert(name);
    return port;
}

void OpenPorts::noteLostOutputs() {
    for (auto& [name, entry] : outputs_.byName) {
        const std::shared_ptr<OpenOutput> port = entry.port.lock();
        if (port && (port->sender.hasLostPort() || std::ranges::count(*outputs_.listed, name) == 0)) {
            MessageList owed(owedReleases_[name]);
            port->sender.heldKeys().sendReleases(owed);
            entry.port.reset();
        }
    }
}

const std::vector<std::string>& OpenPorts::listedInputs() {
    if (!inputs_.listed)
        inputs_.listed = directory_.inputNames();
    return *inputs_.listed;
}

std::shared_ptr<OpenInput> OpenPorts::input(const std::string& wanted, const OptionsByPort& options) {
    listedInputs();
    const std::string name = inputs_.resolve(wanted);
    const PortOptions own = optionsOf(options, name);
    std::shared_ptr<OpenInput> open = inputs_.byName[name].port.lock();
    if (!open || !open->port->isConnected() || inputs_.byName[name].usesRtMidi != own.usesRtMidi) {
        // NOLINTNEXTLINE(modernize-make-shared): it cannot initialize an aggregate in GCC 12's library
        open = std::shared_ptr<OpenInput>(new OpenInput{name, directory_.openInput(name, own)});
        inputs_.byName[name] = {open, own.usesRtMidi};
    }
    inputs_.inUse.insert(name);
    return open;
}

std::vector<std::string> OpenPorts::everyInput() {
    std::vector<std::string> names = listedInputs();
    // It gives back whatever is sent to it, which would go round for ever.
    std::erase_if(names,
                  [](const std::string& name) { return name.find("Midi Through") != std::string::npos; });
    return names;
}

bool OpenPorts::haveChanged() {
    const auto isLostOutput = [this](const std::string& name) {
        const std::shared_ptr<OpenOutput> port = outputs_.byName[name].port.lock();
        return port && port->sender.hasLostPort();
    };
    const auto isLostInput = [this](const std::string& name) {
        const std::shared_ptr<OpenInput> open = inputs_.byName[name].port.lock();
        return open && !open->port->isConnected();
    };
    return std::ranges::any_of(outputs_.inUse, isLostOutput) ||
           std::ranges::any_of(inputs_.inUse, isLostInput) ||
           (outputs_.listed && *outputs_.listed != directory_.names()) ||
           (inputs_.listed && *inputs_.listed != directory_.inputNames());
}

} // namespace stretto
