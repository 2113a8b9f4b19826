#include "Ui/Ports/SysexSending.h"

#include "App/Opening.h"
#include "App/Sending.h"
#include "Core/Text.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/ProgressSheet.h"

namespace stretto::ui {
namespace {

void sendSysexFile(Session& session, const std::string& port, const Path& file) {
    Dialogs& dialogs = *session.dialogs;
    MidiPortDirectory& ports = session.workspace().devices().midiPorts();
    const PortOptions options = optionsOf(session.workspace().settings().midiPorts, port);
    const auto send = [&ports, port, options, file](const Progress& progress) -> std::optional<std::size_t> {
        const std::vector<MidiMessage> messages = concerning(file, [&] { return readSysexFile(file); });
        if (!sendMessages(*ports.open(port, options), messages, options.sysexBytesPerSecond, progress))
            return std::nullopt;
        return messages.size();
    };
    const std::string name = file.filename().string();
    dialogs.show(std::make_unique<ProgressSheet<std::size_t>>(
        session, dialogs, "Sending " + name, "It could not be sent", send,
        [&dialogs, name, port](std::size_t count) {
            dialogs.ask("Sent",
                        fmt::format("{} of “{}” went to “{}”.", amountOf(count, "message"), name, port),
                        {{"Done"}});
        }));
}

} // namespace

void chooseAndSendSysex(Session& session, const std::string& port) {
    chooseFileToOpen(*session.dialogs, fmt::format("Send a .syx file to “{}”", port),
                     usualFolder(session.workspace()),
                     std::bind_front(sendSysexFile, std::ref(session), port));
}

juce::PopupMenu sendSysexMenu(Session& session) {
    juce::PopupMenu menu;
    for (const std::string& port : session.workspace().devices().midiPorts().names())
        if (takesSysexFiles(port))
            menu.addItem(toJuce(port + "…"), std::bind_front(chooseAndSendSysex, std::ref(session), port));
    if (menu.getNumItems() == 0)
        menu.addItem("No port is connected", false, false, nullptr);
    return menu;
}

} // namespace stretto::ui
