#include "Core/RealtimeScope.h"
#include "Midi/Backends/Throttle.h"
#include "Midi/PortSender.h"
#include "Support/Property.h"
#include "Support/RecordingPorts.h"
#include "Support/Waiting.h"

namespace stretto::test {
namespace {

using Catch::Contains;

Bytes sysexOfSize(std::size_t size) {
    Bytes bytes(size);
    for (std::size_t index = 0; index < size; ++index)
        bytes[index] = index % 128;
    bytes.front() = 0xF0;
    bytes.back() = 0xF7;
    return bytes;
}

/// Sends nothing until it is let go.
class StalledOutput final : public MidiOutput {
public:
    StalledOutput(PortLog& log, std::atomic<bool>& isLetGo) : log_(log), isLetGo_(isLetGo) {}
    std::size_t largestMessage() const override { return 3; }

protected:
    SendResult transmit(const MidiView& message, const DeviceTime& time) override {
        isLetGo_.wait(false);
        log_.add(message.bytes(), time);
        return SendResult::sent;
    }

private:
    PortLog& log_;
    std::atomic<bool>& isLetGo_;
};

} // namespace

TEST_CASE("The seam sends whole messages and names what is wrong with anything else") {
    const auto [hex, expected] = GENERATE(table<std::string, SendResult>({
        {"90 3C 64", SendResult::sent},
        {"C0 05", SendResult::sent},
        {"F2 00 01", SendResult::sent},
        {"F8", SendResult::sent},
        {"F0 7E 7F 06 01 F7", SendResult::sent},
        {"", SendResult::empty},
        {"90 3C", SendResult::wrongLength},
        {"C0 05 00", SendResult::wrongLength},
        {"90 3C 80", SendResult::badDataByte},
        {"F0 01 90 F7", SendResult::badDataByte},
        {"F0 7E 7F", SendResult::unterminatedSysex},
        {"F4", SendResult::unsupportedStatus},
        {"F7", SendResult::unsupportedStatus},
        {"3C 64", SendResult::unsupportedStatus},
    }));
    CAPTURE(hex);
    PortLog log;
    CHECK(RecordingOutput(log).send(*fromHex(hex), {}) == expected);
    CHECK(log.messages() == (expected == SendResult::sent ? std::vector{hex} : std::vector<std::string>()));
}

TEST_CASE("The seam tells a message that is too large from a port that is gone") {
    PortLog log;
    RecordingOutput output(log);
    CHECK(output.send(sysexOfSize(RecordingOutput::largest), {}) == SendResult::sent);
    CHECK(output.send(sysexOfSize(RecordingOutput::largest + 1), {}) == SendResult::tooLarge);
    log.isGone = true;
    CHECK(output.send(sysexOfSize(4), {}) == SendResult::portGone);
}

TEST_CASE("A port is found by its name or by a part that fits only one") {
    const std::vector<std::string> names{"UM-ONE:MIDI 1", "UM-ONE:MIDI 10", "Blofeld:in"};
    CHECK(matchPortName(names, "blof") == "Blofeld:in");
    CHECK(matchPortName(names, "um-one:midi 1") == "UM-ONE:MIDI 1");
    CHECK_THROWS_WITH(matchPortName(names, "um-one"), Contains("several") && Contains("MIDI 10"));
    CHECK_THROWS_WITH(matchPortName(names, "Moog"), Contains("Moog") && Contains("Blofeld:in"));
    CHECK_THROWS_WITH(matchPortName({}, "Moog"), Contains("no MIDI ports"));
}

TEST_CASE("Messages of any size cross from the audio thread whole and in order with their times") {
    checkProperty(
        [] {
            const auto sizes =
                *rc::gen::container<std::vector<std::size_t>>(rc::gen::inRange<std::size_t>(2, 200));
            PortLog log;
            std::vector<std::string> sent;
            std::vector<HostTime> times;
            {
                PortSender sender("port", std::make_unique<RecordingOutput>(log));
                for (const std::size_t size : sizes) {
                    const Bytes bytes = size == 3 ? Bytes{0x90, 60, 100} : sysexOfSize(size);
                    sent.push_back(toHex(bytes));
                    times.emplace_back(std::chrono::milliseconds(sent.size()));
                    const RealtimeScope realtime;
                    sender.enqueue(MidiView(bytes), {times.back()});
                }
            }
            RC_ASSERT(log.messages() == sent);
            RC_ASSERT(std::ranges::equal(log.times(), times, {}, &DeviceTime::host));
        },
        30);
}

TEST_CASE("A port that cannot keep up loses no note-off and says so") {
    PortLog log;
    std::atomic<bool> isLetGo = false;
    {
        PortSender sender("Slow", std::make_unique<StalledOutput>(log, isLetGo));
        sender.enqueue(MidiView::noteOn(0, 60, 100), {});
        sender.enqueue(MidiView::controller(0, cc::sustain, 127), {});
        for (int count = 0; count < 50'000; ++count)
            sender.enqueue(MidiView::pitchBend(0, count % 100), {});
        for (int count = 0; count < 5000; ++count) {
            sender.enqueue(MidiView::noteOn(1, 70, 100), {});
            sender.enqueue(MidiView::noteOff(1, 70), {});
        }
        sender.enqueue(MidiView::noteOff(0, 60), {});
        sender.enqueue(MidiView::controller(0, cc::sustain, 0), {});
        CHECK_THAT(sender.takeFaults().at(0), Contains("Slow") && Contains("cannot keep up"));
        isLetGo = true;
        isLetGo.notify_all();
    }
    CHECK(log.messages().front() == "90 3C 64");
    CHECK(log.synth().isSilent());
}

TEST_CASE("A port that was lost is released of every key that it ever had and one that was closed is not") {
    const bool isLost = GENERATE(true, false);
    const auto owed = std::make_shared<HeldKeys>();
    PortLog before;
    {
        PortSender sender("Blofeld", std::make_unique<RecordingOutput>(before), owed);
        for (const char* hex : {"90 3C 64", "B0 40 7F", "80 3C 40", "B0 40 00", "90 3C 64", "80 3C 40"})
            sender.enqueue(MidiView(*fromHex(hex)), {});
        REQUIRE(eventually([&] { return before.messages().size() == 6; }));
        before.isGone = isLost;
        sender.enqueue(MidiView::noteOn(0, 62, 100), {});
    }
    PortLog after;
    {
        const PortSender sender("Blofeld", std::make_unique<RecordingOutput>(after), owed);
    }
    CHECK(after.messages() ==
          (isLost ? std::vector<std::string>{"80 3C 40", "B0 40 00"} : std::vector<std::string>()));
}

TEST_CASE("A burst fills a hidden buffer at once and then goes as fast as that empties") {
    using namespace std::chrono_literals;
    const HostTime start(1h);
    Throttle throttle(100, 1000);
    CHECK(throttle.admit(60, start) == start);
    CHECK(throttle.admit(40, start) == start);
    CHECK(std::chrono::round<std::chrono::milliseconds>(throttle.admit(30, start) - start) == 30ms);
    CHECK(std::chrono::round<std::chrono::milliseconds>(throttle.admit(500, start) - start) == 130ms);
    CHECK(throttle.admit(100, start + 1s) == start + 1s);
}

TEST_CASE("The virtual port never makes a name ambiguous") {
    const std::vector<std::string> names{"Blofeld:output", std::string(virtualPortName)};
    CHECK(matchPortName(names, "out") == "Blofeld:output");
    CHECK(matchPortName(names, "virtual") == "Virtual output");
}

TEST_CASE("An input joins a sysex that comes in parts and drops what is not a message") {
    Keyboard keyboard;
    for (const char* hex :
         {"FE", "F0 43 10", "F8", "4C 00 F8", "01 F7", "3C 64", "90 3C", "02 F7", "90 3C 64"})
        keyboard.play(hex);
    std::vector<std::string> received;
    for (MessageQueue& queue = keyboard.messages(); const TimedMessage* next = queue.front(); queue.pop())
        received.push_back(toHex(next->message.bytes()));
    CHECK(received == std::vector<std::string>{"F8", "F0 43 10 4C 00 01 F7", "90 3C 64"});
}

TEST_CASE("A callback's jitter is taken out of its time and a stall is not") {
    using namespace std::chrono_literals;
    const HostTime start(1h);
    CallbackClock clock;
    for (int turn = 0; turn < 100; ++turn) {
        const HostTime due = start + turn * 5ms;
        CHECK(std::chrono::abs(clock.tick(due + (turn % 10 == 9 ? 3ms : 0ms), Seconds{0.005}) - due) < 200us);
    }
    CHECK(clock.tick(start + 2s, Seconds{0.005}) == start + 2s);
}

} // namespace stretto::test
