#include "PlayerRig.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

PlayerRig::Log playAll(const std::vector<Placement>& placements) {
    PlayerRig rig(placements);
    PlayerRig::Log log = rig.start();
    std::ranges::move(rig.playUntil(100'000), std::back_inserter(log));
    return log;
}

} // namespace

TEST_CASE("At one instant note-offs come first and note-ons last across all tracks") {
    const auto log = playAll({placed({noteAt(1, 1, 62)}, {eventAt(1, "C0 05"), eventAt(1, "B0 07 10")}),
                              placed({noteAt(0, 1, 60)}, {eventAt(1, "B0 0A 20"), eventAt(3, "B0 0A 21")})});
    CHECK(log == PlayerRig::Log{"0: 90 3C 64", "100: 80 3C 40", "100: C0 05", "100: B0 07 10",
                                "100: B0 0A 20", "100: 90 3E 64", "200: 80 3E 40", "300: B0 0A 21"});
}

TEST_CASE("A placement moves and stretches and transposes all but the drums") {
    Placement part =
        placed({noteAt(0, 1, 60), noteAt(0, 1, 36, 9), noteAt(1, 1, 125)}, {eventAt(0.5, "A0 3C 11")});
    part.origin = Beats{2};
    part.speed = 0.5;
    part.semitones = 7;
    CHECK(playAll({part}) == PlayerRig::Log{"200: 90 43 64", "200: 99 24 64", "300: A0 43 11",
                                            "400: 80 43 40", "400: 89 24 40"});
}

TEST_CASE("A channel that a sysex has made drums is not transposed") {
    const std::string sysex = GENERATE("F0 41 10 42 12 40 12 15 02 17 F7", "F0 43 10 4C 08 01 07 02 F7");
    Placement part = placed({noteAt(0, 1, 36, 1), noteAt(2, 1, 36, 1)}, {eventAt(2, sysex)});
    part.semitones = 12;
    CHECK(playAll({part}) ==
          PlayerRig::Log{"0: 91 30 64", "100: 81 30 40", "200: " + sysex, "200: 91 24 64", "300: 81 24 40"});
}

TEST_CASE("A trimmed clip keeps its sound and cuts its notes at both edges") {
    Placement part =
        placed({noteAt(0, 1, 59), noteAt(0, 2, 60), noteAt(0, 2, 36, 9), noteAt(2, 5, 62), noteAt(3, 1, 64)},
               {eventAt(0, "C0 01"), eventAt(0.5, "C0 02"), eventAt(4, "C0 03")});
    part.window = {Beats{1}, Beats{3}};
    CHECK(playAll({part}) ==
          PlayerRig::Log{"100: C0 02", "100: 90 3C 64", "200: 80 3C 40", "200: 90 3E 64", "300: 80 3E 40"});
}

TEST_CASE("A note with no length is held for 20 ms even at the very end") {
    CHECK(playAll({placed({noteAt(1, 0, 60)})}) == PlayerRig::Log{"100: 90 3C 64", "104: 80 3C 40"});
}

TEST_CASE("A note that ends a last bit after the next one starts does not cut it off") {
    // Frame 12.5, which is a tie to round.
    const auto log = playAll({placed({noteAt(0, 0.125, 60), noteAt(std::nextafter(0.125, 0), 1, 60)})});
    CHECK(log == PlayerRig::Log{"0: 90 3C 64", "13: 80 3C 40", "13: 90 3C 64", "113: 80 3C 40"});
}

TEST_CASE("A pedal that the song leaves down is lifted at its end") {
    CHECK(playAll({placed({noteAt(0, 1, 60)}, {eventAt(0, "B0 40 7F")})}).back() == "100: B0 40 00");
}

TEST_CASE("A clip lifts the pedal that its cut leaves down before the next clip presses it") {
    Placement next = placed({noteAt(0, 1, 62)}, {eventAt(0, "B0 40 7F"), eventAt(0.5, "B0 40 00")});
    next.origin = Beats{2};
    Placement cut = placed({}, {eventAt(0, "B0 40 7F"), eventAt(3, "B0 40 00")});
    cut.window.end = Beats{2};
    CHECK(playAll({next, cut}) == PlayerRig::Log{"0: B0 40 7F", "200: B0 40 00", "200: B0 40 7F",
                                                 "200: 90 3E 64", "250: B0 40 00", "300: 80 3E 40"});
}

TEST_CASE("An event just on a cut belongs to what was cut off") {
    Placement cut = placed({noteAt(2, 1, 60)}, {eventAt(1, "C0 01"), eventAt(2, "B0 07 00")});
    cut.window.end = Beats{2};
    CHECK(playAll({cut}) == PlayerRig::Log{"100: C0 01"});
}

TEST_CASE("Events carried into a window keep their order of time across tracks") {
    std::vector parts{placed({noteAt(3, 1, 60)}, {eventAt(2, "B0 07 7F")}),
                      placed({}, {eventAt(0, "B0 07 00"), eventAt(9, "C0 01")})};
    for (Placement& part : parts)
        part.window = {Beats{3}, Beats{4}};
    CHECK(playAll(parts) ==
          PlayerRig::Log{"300: B0 07 00", "300: B0 07 7F", "300: 90 3C 64", "400: 80 3C 40"});
}

TEST_CASE("Stopping ends each note and lifts each pedal once") {
    PlayerRig rig(
        {placed({noteAt(0, 4, 60), noteAt(0.5, 4, 60)}, {eventAt(0, "B0 40 7F"), eventAt(0, "B1 42 7F")})});
    rig.start();
    rig.playUntil(100);
    CHECK(rig.stop() == PlayerRig::Log{"100: 80 3C 40", "100: 80 3C 40", "100: B0 40 00", "100: B1 42 00"});
    CHECK(rig.stop().empty());
}

TEST_CASE("An edit leaves the notes that it keeps alone") {
    PlayerRig rig({placed({noteAt(0, 4, 60), noteAt(0, 4, 64)})});
    rig.start();
    rig.playUntil(100);
    CHECK(rig.edit({placed({noteAt(0, 2, 60), noteAt(0, 4, 67)})}) ==
          PlayerRig::Log{"100: 80 40 40", "100: 90 43 64"});
    CHECK(rig.playUntil(500) == PlayerRig::Log{"200: 80 3C 40", "400: 80 43 40"});
}

TEST_CASE("Muting ends a track's notes and pedal but keeps its other controllers") {
    Placement part = placed({noteAt(0, 4, 60), noteAt(2, 1, 62)},
                            {eventAt(0, "B0 40 7F"), eventAt(2, "B0 40 7F"), eventAt(2, "B0 07 20")});
    PlayerRig rig({part});
    rig.start();
    rig.playUntil(100);
    part.noteChannels.reset();
    CHECK(rig.edit({part}) == PlayerRig::Log{"100: 80 3C 40", "100: B0 40 00"});
    CHECK(rig.playUntil(500) == PlayerRig::Log{"200: B0 07 20"});
}

TEST_CASE("More notes than the player can follow still all end") {
    PlayerRig rig({placed(std::vector(MidiPlayer::maxSoundingNotes + 500, noteAt(0, 4, 60)))});
    rig.start();
    rig.playUntil(100);
    CHECK(rig.synth.sounding.at({0, 60}) == MidiPlayer::maxSoundingNotes);
    rig.stop();
    CHECK(rig.synth.isSilent());
}

TEST_CASE("Panic ends notes that the player never started") {
    PlayerRig rig({});
    rig.synth.hear(*fromHex("9F 7F 40"));
    rig.synth.hear(*fromHex("B3 40 7F"));
    rig.panic();
    CHECK(rig.synth.isSilent());
}

} // namespace stretto::test
