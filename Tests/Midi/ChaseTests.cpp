#include "PlayerRig.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

int anyBelow(int limit) {
    return *rc::gen::resize(100, rc::gen::inRange(0, limit));
}

/// Eight beats on two channels, crowded enough for keys and controllers to collide.
Placement anyPlacement() {
    std::vector<Note> notes{noteAt(8, 0, 0)};
    std::vector<SequenceEvent> events;
    for (int count = anyBelow(12); count > 0; --count)
        notes.push_back(noteAt(anyBelow(16) / 4.0, anyBelow(16) / 4.0, 60 + anyBelow(3), anyBelow(2)));
    for (int count = anyBelow(16); count > 0; --count) {
        const double beat = anyBelow(32) / 4.0;
        const int channel = anyBelow(2);
        const int value = anyBelow(128);
        const std::vector<std::vector<std::string>> kinds{{"B{0} 07 {1:02X}"},
                                                          {"B{0} 0A {1:02X}"},
                                                          {"B{0} 01 {1:02X}"},
                                                          {"B{0} 40 {1:02X}"},
                                                          {"B{0} 00 {1:02X}"},
                                                          {"C{0} {1:02X}"},
                                                          {"D{0} {1:02X}"},
                                                          {"E{0} 00 {1:02X}"},
                                                          {"B{0} 65 00", "B{0} 64 00", "B{0} 06 {1:02X}"},
                                                          {"B{0} 65 7F", "B{0} 64 7F"},
                                                          {"F0 7E 7F 09 01 F7"}};
        for (const std::string& message : *rc::gen::elementOf(kinds))
            events.push_back(eventAt(beat, fmt::format(fmt::runtime(message), channel, value)));
    }
    return placed(notes, events);
}

} // namespace

TEST_CASE(
    "A seek chases sysex and bank and program and controllers and RPNs and bend and pressure and notes") {
    PlayerRig rig({placed({noteAt(0, 8, 60), noteAt(0, 8, 36, 9), noteAt(0, 1, 50)},
                          {eventAt(0, "F0 7E 7F 09 01 F7"), eventAt(0.1, "D0 22"), eventAt(0.2, "E0 00 50"),
                           eventAt(0.3, "B0 65 00"), eventAt(0.3, "B0 64 00"), eventAt(0.3, "B0 06 0C"),
                           eventAt(0.4, "B0 07 10"), eventAt(0.5, "B0 07 20"), eventAt(0.6, "B0 00 08"),
                           eventAt(0.6, "B0 20 01"), eventAt(0.7, "C0 05"), eventAt(3, "C0 06")})});
    CHECK(rig.start(200) == PlayerRig::Log{"200: F0 7E 7F 09 01 F7", "200: B0 00 08", "200: B0 20 01",
                                           "200: C0 05", "200: B0 07 20", "200: B0 65 00", "200: B0 64 00",
                                           "200: B0 06 0C", "200: E0 00 50", "200: D0 22", "200: 90 3C 64"});
}

TEST_CASE("What lies exactly at the point of a seek is sent once") {
    PlayerRig rig({placed({noteAt(0, 1, 59), noteAt(1, 1, 60)}, {eventAt(1, "C0 05")})});
    CHECK(rig.start(100) == PlayerRig::Log{"100: C0 05"});
    CHECK(rig.playUntil(101) == PlayerRig::Log{"100: 90 3C 64"});
}

TEST_CASE("A loop's seam sends only what differs") {
    PlayerRig rig({placed({noteAt(3, 5, 60)},
                          {eventAt(0, "F0 7E 7F 09 01 F7"), eventAt(0, "C0 05"), eventAt(0, "B0 07 50"),
                           eventAt(2, "B0 07 20"), eventAt(2, "E0 00 50")})});
    rig.start();
    rig.playUntil(400);
    CHECK(rig.start(100, Chase::differences) ==
          PlayerRig::Log{"100: 80 3C 40", "100: B0 07 50", "100: E0 00 40"});
}

TEST_CASE("A sysex inside a loop does not bring the reset back at each seam") {
    PlayerRig rig({placed({}, {eventAt(0, "F0 7E 7F 09 01 F7"), eventAt(0, "F0 7F 7F 04 01 00 7F F7"),
                               eventAt(2, "F0 7F 7F 04 01 00 10 F7")})});
    rig.start();
    rig.playUntil(400);
    CHECK(rig.start(100, Chase::differences) == PlayerRig::Log{"100: F0 7F 7F 04 01 00 7F F7"});
}

TEST_CASE("Going back before a channel became drums repeats the reset") {
    const std::string reset = "F0 43 10 4C 00 00 7E 00 F7";
    PlayerRig rig({placed({}, {eventAt(0, reset), eventAt(2, "F0 43 10 4C 08 01 07 02 F7")})});
    rig.start();
    rig.playUntil(400);
    CHECK(rig.start(100, Chase::differences) == PlayerRig::Log{"100: " + reset});
}

TEST_CASE("After any seek a synth is as it would be had it played from the start") {
    checkProperty([] {
        const std::vector parts{anyPlacement(), anyPlacement()};
        const int target = anyBelow(800);
        PlayerRig straight(parts);
        straight.start();
        straight.playUntil(target + 1);

        PlayerRig jumping(parts);
        jumping.start(anyBelow(400));
        jumping.playUntil(400 + anyBelow(400));
        jumping.start(target, *rc::gen::element(Chase::everything, Chase::differences));
        jumping.playUntil(target + 1);

        RC_ASSERT((jumping.synth.channels == straight.synth.channels));
        // A note with no length is the only kind that a seek cannot land inside.
        if (target % 25 > 4)
            RC_ASSERT(jumping.synth.sounding == straight.synth.sounding);
    });
}

TEST_CASE("After any playing and seeking and editing a stop leaves nothing sounding") {
    checkProperty([] {
        std::vector parts{anyPlacement(), anyPlacement()};
        PlayerRig rig(parts);
        rig.start();
        for (int step = anyBelow(20); step > 0; --step) {
            rig.playUntil(rig.position() + anyBelow(200));
            Placement& part = parts[anyBelow(2)];
            switch (anyBelow(4)) {
            case 0:
                rig.start(anyBelow(800), *rc::gen::element(Chase::everything, Chase::differences));
                continue;
            case 1:
                part.noteChannels.flip();
                break;
            case 2:
                part.semitones = anyBelow(3);
                break;
            default:
                part = anyPlacement();
            }
            rig.edit(parts);
        }
        rig.stop();
        RC_ASSERT(rig.synth.isSilent());
        RC_ASSERT(rig.synth.strayNoteOffs == 0);
    });
}

} // namespace stretto::test
