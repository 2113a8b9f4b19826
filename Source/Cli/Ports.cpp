#include "App/Opening.h"
#include "App/Sending.h"
#include "Cli/Commands.h"
#include "Cli/Terminal.h"
#include "Host/SystemDevices.h"

namespace stretto::cli {

void ports() {
    const auto printList = [](std::string_view title, const std::vector<std::string>& names) {
        printResult(fmt::format("{}:{}", title, names.empty() ? " none" : ""));
        for (const std::string& name : names)
            printResult("  " + name);
    };
    const std::unique_ptr<Devices> devices = makeSystemDevices();
    printList("MIDI outputs", devices->midiPorts().names());
    printList("Audio outputs", devices->audioOutputNames());
    printList("MIDI inputs", devices->midiPorts().inputNames());
    printList("Audio inputs", devices->audioInputNames());
}

void send(const std::string& port, const std::vector<MidiMessage>& messages,
          std::optional<int> sysexBytesPerSecond) {
    const std::unique_ptr<Devices> devices = makeSystemDevices();
    const std::string name = matchPortName(devices->midiPorts().names(), port);
    const PortOptions options = optionsOf(loadSettingsAndWarn().midiPorts, name);

    const std::unique_ptr<MidiOutput> output = devices->midiPorts().open(name, options);
    const int pace = sysexBytesPerSecond.value_or(options.sysexBytesPerSecond);
    const bool isDone =
        concerning(name, [&] { return sendMessages(*output, messages, pace, showingProgress(name)); });
    if (!isDone)
        throw Error("interrupted, so {} did not get every message", name);
}

} // namespace stretto::cli
