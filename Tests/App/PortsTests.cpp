#include "App/Sending.h"
#include "FakeDevices.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

std::vector<std::string> inHex(const std::vector<MidiMessage>& messages) {
    std::vector<std::string> texts(messages.size());
    std::ranges::transform(messages, texts.begin(),
                           [](const MidiMessage& each) { return toHex(each->bytes()); });
    return texts;
}

} // namespace

TEST_CASE(
    "A port that vanishes is missing while the rest plays on and is released and chased when it returns") {
    FakeDevices devices;
    PortLog& piano = devices.ports.piano;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject(songOf(
        {portTrack("keys", "piano", {noteAt(0, 100, 60), noteAt(200, 1e4, 62)}, {eventAt(150, "C0 07")}),
         portTrack("pipes", "organ", {noteAt(0, 1e4, 48)})}));
    playback.play();
    REQUIRE(eventually(
        [&] { return !piano.synth().sounding.empty() && !devices.ports.organ.messages().empty(); }));

    piano.isGone = true;
    REQUIRE(eventually([&] { return playback.missingPorts() == std::set<std::string>{"piano"}; }));
    CHECK_THAT(playback.poll().at(0), Catch::Contains("Stage Piano") && Catch::Contains("gone"));
    CHECK(devices.ports.organ.messages() == std::vector<std::string>{"90 30 64"});
    playback.seek(Beats{300});

    piano.isGone = false;
    REQUIRE(eventually([&] { return piano.messages().size() == 4; }));
    CHECK(piano.messages() == std::vector<std::string>{"90 3C 64", "80 3C 40", "C0 07", "90 3E 64"});
    CHECK(playback.missingPorts().empty());
}

TEST_CASE("A monitor sees what leaves and what comes in and the options apply while playing") {
    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject({});
    playback.play();
    playback.watchTraffic(true);
    playback.setPortOptions({{"Pipe Organ", {.sendsClock = true}}});
    devices.ports.keyboard->play("B0 01 40");

    std::set<std::string> seen;
    CHECK(eventually([&] {
        for (const PortMessage& each : playback.takeTraffic())
            seen.insert(fmt::format("{} {} {}", each.isIncoming ? "from" : "to", each.port,
                                    toHex(each.message->bytes())));
        return seen.contains("from Keyboard B0 01 40") && seen.contains("to Pipe Organ F8");
    }));
    playback.setPortOptions({});
    CHECK(eventually([&] {
        const std::vector<std::string> sent = devices.ports.organ.messages();
        return !sent.empty() && sent.back() == "FC";
    }));
}

TEST_CASE("Closing ends a note that is being auditioned") {
    FakeDevices devices;
    {
        Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
        playback.openProject(songOf({portTrack("keys", "piano", {})}));
        REQUIRE(eventually([&] { return !playback.isPreparing(); }));
        playback.audition("keys", MidiView::noteOn(2, 60, 100));
    }
    CHECK(devices.ports.piano.messages() == std::vector<std::string>{"92 3C 64", "82 3C 40"});
}

TEST_CASE("The options of ports are stored and a wrong one keeps its default") {
    const TemporaryFolder folder;
    folder.write("settings.json", R"({"midiPorts": {
        "SC-55": {"latencyMs": 12.5, "reset": "gs", "sysexBytesPerSecond": 3125, "clock": true, "timeCodeFps": 25,
                  "rtMidi": true, "future": 1},
        "Odd": {"latencyMs": 9000, "reset": "roland", "timeCodeFps": 29, "clock": "yes"}}})");
    const OptionsByPort expected{{"SC-55", {Seconds{0.0125}, SynthMode::gs, 3125, true, 25, true}},
                                 {"Odd", {}}};
    Warnings warnings;
    const Settings settings = loadSettings(folder.path(), warnings);
    CHECK(settings.midiPorts == expected);
    REQUIRE(warnings.size() == 4);
    CHECK_THAT(warnings[0], Catch::Contains(R"("Odd": latencyMs must be from -500 to 500)"));

    saveSettings(settings, folder.path());
    CHECK(loadSettings(folder.path(), warnings).midiPorts == expected);
    CHECK_THAT(readText(folder / "settings.json"), Catch::Contains("future"));
}

TEST_CASE("Bytes are split into whole messages or refused at their first fault") {
    CHECK(inHex(splitIntoMessages(*fromHex("C0 05 F0 01 F7 F8 90 3C 64"))) ==
          std::vector<std::string>{"C0 05", "F0 01 F7", "F8", "90 3C 64"});
    const auto [hex, place, fault] = GENERATE(table<std::string, int, FramingError>({
        {"C0 05 90 3C", 2, FramingError::wrongLength},
        {"C0 05 00", 0, FramingError::wrongLength},
        {"90 3C 80", 0, FramingError::badDataByte},
        {"F8 F0 01 02", 1, FramingError::unterminatedSysex},
        {"3C 64", 0, FramingError::unsupportedStatus},
    }));
    CHECK_THROWS_WITH(splitIntoMessages(*fromHex(hex)), Catch::Contains(fmt::format("at byte {} ", place)) &&
                                                            Catch::Contains(std::string(describe(fault))));
}

TEST_CASE("A sysex file is read as bytes or as text") {
    const TemporaryFolder folder;
    const std::string contents = GENERATE(as<std::string>(), "\xF0\x01\xF7\xF0\x02\xF7",
                                          "\xEF\xBB\xBF"
                                          "f0 01 f7\r\nF002F7\r\n");
    CHECK(inHex(readSysexFile(folder.write("bank.syx", contents))) ==
          std::vector<std::string>{"F0 01 F7", "F0 02 F7"});
}

TEST_CASE("A bank is sent no faster than its pace and not at all if a part of it cannot be") {
    using namespace std::chrono_literals;
    PortLog log;
    RecordingOutput output(log);
    std::vector<MidiMessage> bank = splitIntoMessages(*fromHex("F0 01 02 03 F7 F0 04 05 06 F7"));
    double shown = 0;
    CHECK(sendMessages(output, bank, 500, [&](double done) { return shown = done, true; }));
    CHECK(log.times().at(1).host - log.times().at(0).host >= 10ms);
    CHECK(shown == 1);

    Bytes huge(RecordingOutput::largest + 1);
    huge.front() = sysexStart;
    huge.back() = sysexEnd;
    bank.emplace_back(MidiView(huge));
    CHECK_THROWS_WITH(sendMessages(output, bank, 0, [](double) { return true; }),
                      Catch::Contains("1001 bytes is too large"));
    CHECK(log.messages().size() == 2);
}

} // namespace stretto::test
