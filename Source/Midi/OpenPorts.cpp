#include "Midi/OpenPorts.h"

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
    outputs_.refusing = inputs_.refusing = {};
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
        outputs_.refusing[name] = own;
        port = std::make_shared<OpenOutput>(name, directory_.open(name, own), directory_.keysOwedTo(name),
                                            sampleRate_);
        outputs_.refusing.erase(name);
        outputs_.byName[name] = {port, own.usesRtMidi};
    }
    outputs_.inUse.insert(name);
    return port;
}

void OpenPorts::noteLostOutputs() {
    for (auto& [name, entry] : outputs_.byName) {
        const std::shared_ptr<OpenOutput> port = entry.port.lock();
        if (port && (port->sender.hasLostPort() || std::ranges::count(*outputs_.listed, name) == 0)) {
            port->sender.giveUp();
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
        inputs_.refusing[name] = own;
        // NOLINTNEXTLINE(modernize-make-shared): it cannot initialize an aggregate in GCC 12's library
        open = std::shared_ptr<OpenInput>(new OpenInput{name, directory_.openInput(name, own)});
        inputs_.refusing.erase(name);
        inputs_.byName[name] = {open, own.usesRtMidi};
    }
    inputs_.inUse.insert(name);
    return open;
}

std::vector<std::string> OpenPorts::everyInput() {
    listedInputs();
    return directory_.usualInputNames();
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
    // A program may list its port long before it is ready to be connected to.
    const auto anyOpensNow = [this](const OptionsByPort& refusing, auto open) {
        return std::ranges::any_of(refusing, [&](const auto& port) {
            try {
                return (directory_.*open)(port.first, port.second) != nullptr;
            } catch (const Error&) {
                return false;
            }
        });
    };
    return anyOpensNow(outputs_.refusing, &MidiPortDirectory::open) ||
           anyOpensNow(inputs_.refusing, &MidiPortDirectory::openInput) ||
           std::ranges::any_of(outputs_.inUse, isLostOutput) ||
           std::ranges::any_of(inputs_.inUse, isLostInput) ||
           (outputs_.listed && *outputs_.listed != directory_.names()) ||
           (inputs_.listed && *inputs_.listed != directory_.inputNames());
}

} // namespace stretto
