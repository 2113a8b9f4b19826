#include "Model/Edits.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Ports/PortRow.h"
#include "Ui/Ports/TrafficLog.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

class PortsRig : public WindowRig {
public:
    void openPorts() {
        press('p', Keys::commandModifier | Keys::shiftModifier);
        waitUntil([this] { return tryFind({"Ports", "Test port"}); });
    }

    std::vector<std::string> monitorLines() {
        juce::ListBoxModel& list = *find<juce::ListBox>({"Messages seen"}).getModel();
        std::vector<std::string> lines(list.getNumRows());
        for (int row = 0; row < list.getNumRows(); ++row)
            lines[row] = list.getNameForRow(row).toStdString();
        return lines;
    }

    PortOptions storedOptions() {
        Warnings warnings;
        return optionsOf(loadSettings(folder / "settings", warnings).midiPorts, "Test port");
    }

    bool hasSent(const std::string& hex) const {
        return std::ranges::count(devices.sent.messages(), hex) > 0;
    }
};

std::vector<PortMessage> passing(std::initializer_list<std::string_view> messages,
                                 const std::string& port = "A") {
    std::vector<PortMessage> passed;
    for (const std::string_view hex : messages)
        passed.push_back({.port = port, .message = MidiMessage(MidiView(fromHex(hex).value()))});
    return passed;
}

std::vector<std::string> meaningsIn(const TrafficLog& log) {
    std::vector<std::string> meanings;
    for (const TrafficLine* line : log.shown())
        meanings.push_back(line->meaning);
    return meanings;
}

} // namespace

TEST_CASE("The monitor puts messages into words and hides clock and time code at first") {
    using Words = std::vector<std::string>;
    const auto all = passing({"91 3C 64", "F8", "99 2A 00", "B0 07 40", "F1 23",
                              "F0 7F 7F 01 01 20 00 00 00 F7", "F0 7E 7F 09 01 F7", "F2 10 01", "FA"});
    TrafficLog log;
    log.add(all);
    CHECK(meaningsIn(log) == Words{"Note On C4 = 100", "Note Off F#2, Closed Hi-Hat = 0",
                                   "Controller 7, Volume = 64", "Sysex of 6 bytes, GM Reset",
                                   "Song Position, 144", "Start"});
    CHECK(log.shown().front()->channel == "2");
    CHECK(log.shown().front()->hex == "91 3C 64");

    log.setFilter({.hiddenKinds = 0b001111});
    CHECK(log.shown().empty());
    log.add(all);
    CHECK(meaningsIn(log) == Words{"Clock", "Time Code", "Sysex of 10 bytes"});
    log.add(passing({"FC"}, "B"));
    log.setFilter({.port = "B"});
    CHECK(meaningsIn(log) == Words{"Stop"});
    log.setFilter({.showsOutgoing = false});
    CHECK(log.shown().empty());
}

TEST_CASE("The monitor keeps only the latest lines and the start of a long sysex") {
    TrafficLog log;
    log.add(std::vector(TrafficLog::mostLines + 10, passing({"FA"}).front()));
    log.add(passing({"F0" + std::string(20'000, '1') + "F7"}));
    CHECK(log.shown().size() == TrafficLog::mostLines);
    CHECK(log.shown().back()->meaning == "Sysex of 10002 bytes");
    CHECK(log.shown().back()->hex.size() < 200);
}

TEST_CASE_METHOD(PortsRig, "A port's options apply and are stored at once") {
    openPorts();
    find<ValueControl>({"Test port", "Latency"}).enter("-12");
    choose(find<Chooser>({"Test port", "Reset"}).menu(), "XG");
    choose(find<Chooser>({"Test port", "Sysex speed"}).menu(), "As a cable");
    choose(find<Chooser>({"Test port", "Time code"}).menu(), "25 fps");
    choose(find<Chooser>({"Test port", "Back end"}).menu(), "RtMidi");
    click({"Test port", "Send MIDI clock"});
    CHECK(storedOptions() == PortOptions{Seconds{-0.012}, SynthMode::xg, 3125, true, 25, true});
    CHECK_FALSE(tryFind({"Test keyboard", "Back end"}));

    waitUntil([this] { return !session.playback().isPreparing(); });
    press(' ');
    waitUntil([this] { return hasSent("F8") && find<PortRow>({"Test port"}).isLit(); });
    press(' ');
    waitUntil([this] { return !find<PortRow>({"Test port"}).isLit(); });
}

TEST_CASE_METHOD(PortsRig, "The monitor shows what comes in and goes out and is paused and cleared") {
    choose(trackMenu(session, "band"), "Test port");
    openPorts();
    waitUntil([this] { return !session.playback().isPreparing(); });
    devices.keyboard->play("92 45 7F");
    waitUntil([this] { return !monitorLines().empty(); });
    CHECK(monitorLines().back() == "From Test keyboard\nNote On A4 = 127\n92 45 7F");

    click({"Pause the monitor"});
    click({"Clear the monitor"});
    waitUntil([this] { return !find<PortRow>({"Test keyboard"}).isLit(); });
    devices.keyboard->play("82 45 00");
    waitUntil([this] { return find<PortRow>({"Test keyboard"}).isLit(); });
    CHECK(monitorLines().empty());

    click({"Pause the monitor"});
    session.playback().seek(Beats{4});
    click({"MIDI ports", "Play or Pause"});
    waitUntil(
        [this] { return std::ranges::count(monitorLines(), "To Test port\nNote On C4 = 96\n90 3C 60") > 0; });
    click({"MIDI Panic"});
    waitUntil([this] { return hasSent("8F 7F 40"); });
}

TEST_CASE_METHOD(PortsRig, "The panic key releases every key of a port") {
    choose(trackMenu(session, "band"), "Test port");
    waitUntil([this] { return !session.playback().isPreparing(); });
    CHECK_FALSE(hasSent("8F 7F 40"));
    press('.', Keys::commandModifier);
    waitUntil([this] { return hasSent("8F 7F 40"); });
}

TEST_CASE_METHOD(PortsRig, "A port that goes is shown as missing everywhere until it returns") {
    choose(trackMenu(session, "band"), "Test port");
    workspace.settings().midiPorts["Old synth"].sendsClock = true;
    openPorts();
    const auto countMissing = [this] {
        const std::array marks{&find({"Inspector", "Output"}), &find({"Mixer", "Lead", "Output"}),
                               &find({"Ports", "Test port"})};
        return std::ranges::count_if(
            marks, [](auto* mark) { return mark->getDescription().containsIgnoreCase("missing"); });
    };
    waitUntil([this] { return !session.playback().isPreparing(); });
    CHECK(countMissing() == 0);
    devices.sent.isGone = true;
    waitUntil([&] { return countMissing() == 3; });
    devices.sent.isGone = false;
    waitUntil([&] { return countMissing() == 0; });

    click({"Old synth", "Forget this port's options"});
    waitUntil([this] { return !tryFind({"Old synth"}); });
    CHECK(workspace.settings().midiPorts.empty());
}

TEST_CASE_METHOD(PortsRig, "One action sends a file or the song to a port and one brings it back") {
    session.edit("Add", [](Project project) {
        project = withTrackAdded(project, {.id = "a", .type = TrackType::midi, .device = "One"}, "band");
        project = withTrackAdded(project, {.id = "b", .type = TrackType::midi, .device = "Two"}, "band");
        return withTrackAdded(project, {.id = "outside", .type = TrackType::midi});
    });
    const Project before = project();
    const auto ports = [this] {
        std::string marks;
        for (const char* id : {"lead", "a", "b", "outside"})
            marks += track(id).port.empty() ? '-' : 'P';
        return marks;
    };
    const auto runListed = [this](std::string_view words) {
        press('k', Keys::commandModifier);
        type(words);
    };
    choose(view.commands()["Send to Port"].submenu(), "Test port");
    CHECK(ports() == "PPP-");
    command("Bring Back from Port");
    CHECK(project() == before);

    runListed("send two test");
    CHECK(ports() == "--P-");
    session.selectTrack({});
    choose(view.commands()["Send to Port"].submenu(), "Test port");
    CHECK(ports() == "PPPP");
    runListed("bring back");
    CHECK(project() == before);
}

TEST_CASE_METHOD(PortsRig, "A sysex file is sent to a port and a damaged one is refused") {
    folder.write("bank.syx", "\xF0\x43\x01\xF7\xF0\x43\x02\xF7");
    folder.write("cut.syx", "\xF0\x43\x01");
    openPorts();
    click({"Test port", "Send a .syx file"});
    type("cut.syx");
    waitUntil([this] { return tryFind({"It could not be sent"}); });
    press(juce::KeyPress::escapeKey);
    click({"Test port", "Send a .syx file"});
    type("bank.syx");
    waitUntil([this] { return tryFind({"Sent"}); });
    CHECK(devices.sent.messages() == std::vector<std::string>{"F0 43 01 F7", "F0 43 02 F7"});
}

TEST_CASE_METHOD(PortsRig, "Cancelling a sysex file stops between its messages") {
    folder.write("slow.syx", "\xF0" + std::string(900, '\x01') + "\xF7\xF0\x02\xF7");
    workspace.settings().midiPorts["Test port"].sysexBytesPerSecond = 1;
    choose(view.commands()["Send a .syx File To"].submenu(), "Test port…");
    type("slow.syx");
    waitUntil([this] { return !devices.sent.messages().empty(); });
    click({"Sending slow.syx", "Cancel"});
    CHECK(devices.sent.messages().size() == 1);
    CHECK_FALSE(tryFind({"Sent"}));
}

} // namespace stretto::ui
