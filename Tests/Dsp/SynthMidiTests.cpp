#include "SynthRig.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

void turn(Rig& rig, std::initializer_list<std::pair<int, int>> controllers, int channel = 0) {
    for (const auto& [number, value] : controllers)
        rig.send(0, MidiView::controller(channel, number, value));
}

/// Plays on for long enough that any glide or shortest release is over, then gives 11 cycles of 440 Hz.
Stereo settled(Rig& rig) {
    rig.run(600);
    return rig.run(1'200);
}

double levelOfA(Rig& rig) {
    return amplitudeAt(settled(rig).left, 440) / fullNote;
}

double centsFromA(Rig& rig) {
    return 1'200 * std::log2(frequencyOf(settled(rig).left) / 440);
}

} // namespace

TEST_CASE("Pitch bend moves its own channel by the range that RPN 0 sets") {
    auto rig = plainSynth();
    rig.send(0, concertA()).send(0, MidiView::pitchBend(1, 4'096));
    CHECK(centsFromA(rig) == Approx(0).margin(0.05));
    rig.send(0, MidiView::pitchBend(0, -8'192));
    CHECK(centsFromA(rig) == Approx(-200).margin(0.05));
    turn(rig, {{cc::rpnMsb, 0}, {cc::rpnLsb, 0}, {cc::dataMsb, 12}, {cc::dataLsb, 50}});
    CHECK(centsFromA(rig) == Approx(-1'250).margin(0.05));

    turn(rig, {{cc::nrpnMsb, 1}, {cc::nrpnLsb, 8}, {cc::dataMsb, 64}, {cc::rpnLsb, 1}, {cc::dataMsb, 64}});
    CHECK(centsFromA(rig) == Approx(-1'250).margin(0.05));
}

TEST_CASE("The modulation wheel gives a vibrato of 50 cents at 5.5 Hz") {
    auto rig = plainSynth();
    turn(rig, {{cc::modulation, 127}});
    const auto output = rig.send(0, concertA()).run(7'000).left;
    const auto centsAround = [&](int frame) {
        return 1'200 * std::log2(frequencyOf(between(output, frame - 200, frame + 200)) / 440);
    };
    CHECK(centsAround(2'182) == Approx(50).margin(1));
    CHECK(centsAround(6'545) == Approx(-50).margin(1));
}

TEST_CASE("Volume and expression and pan glide to their levels") {
    auto rig = plainSynth();
    rig.send(0, MidiView::noteOn(0, 45, 127));
    rig.send(1'000, MidiView::controller(0, cc::volume, 127))
        .send(1'200, MidiView::controller(0, cc::expression, 64));
    const auto output = rig.send(2'000, MidiView::controller(0, cc::pan, 0)).run(4'000);
    CHECK(decibels(largestClick(between(output.left, 900, 4'000))) < -55);
    CHECK(decibels(peak(between(output.left, 3'000, 4'000))) == Approx(-11.9).margin(0.02));
    CHECK(lastSound(output.right) == Approx(2'479).margin(1));
    turn(rig, {{cc::pan, 127}});
    CHECK(peak(settled(rig).left) == 0);
}

TEST_CASE("A note starts at the volume that its channel was given while it was idle") {
    auto rig = plainSynth();
    turn(rig, {{cc::volume, 0}});
    CHECK(peak(rig.send(0, concertA()).run(500).left) == 0);
}

TEST_CASE("A note-off releases the oldest held note of its key and channel") {
    auto rig = plainSynth();
    rig.send(0, concertA(127)).send(1'200, concertA(64)).run(2'400);
    rig.send(0, MidiView::noteOff(1, 69)).send(0, MidiView::noteOff(0, 70));
    CHECK(levelOfA(rig) == Approx(1.254).margin(0.001));
    CHECK(levelOfA(rig.send(0, MidiView::noteOff(0, 69))) == Approx(0.254).margin(0.001));
    CHECK(levelOfA(rig.send(0, MidiView::noteOff(0, 69))) == 0);
}

TEST_CASE("The sustain pedal holds notes until it is lifted") {
    auto rig = plainSynth();
    turn(rig, {{cc::sustain, 64}});
    rig.send(0, concertA()).send(10, GENERATE(concertA(0), MidiView::controller(0, cc::allNotesOff, 0)));
    turn(rig, {{cc::sustain, 0}}, 1);
    CHECK(levelOfA(rig) == Approx(1).margin(0.001));
    turn(rig, {{cc::sustain, 63}});
    CHECK(levelOfA(rig) == 0);
}

TEST_CASE("Lifting the pedal spares keys that are still down") {
    auto rig = plainSynth();
    turn(rig.send(0, concertA()), {{cc::sustain, 127}, {cc::sustain, 0}});
    CHECK(levelOfA(rig) == Approx(1).margin(0.001));
}

TEST_CASE("All Notes Off lets the release ring and All Sound Off does not") {
    auto rig = plainSynth();
    rig.set("releaseSeconds", 10).send(0, concertA()).run(100);
    turn(rig, {{cc::allSoundOff, 0}}, 1);
    turn(rig, {{cc::allNotesOff, 0}});
    CHECK(levelOfA(rig) == Approx(0.9925).margin(0.001));
    turn(rig, {{cc::allSoundOff, 0}});
    CHECK(lastSound(rig.run(500).left) == Approx(119).margin(1));
}

TEST_CASE("Reset All Controllers keeps the volume and lets go of the rest") {
    auto rig = plainSynth();
    turn(rig, {{cc::volume, 50}, {cc::expression, 10}, {cc::modulation, 127}, {cc::sustain, 127}});
    rig.send(0, MidiView::pitchBend(0, 5'000)).send(0, concertA());
    rig.send(0, MidiView::noteOn(0, 50, 127)).send(5, MidiView::noteOff(0, 50)).run(100);
    turn(rig, {{cc::resetControllers, 0}});
    CHECK(centsFromA(rig) == Approx(0).margin(0.05));
    CHECK(levelOfA(rig) == Approx(0.25).margin(0.001));
}

TEST_CASE("The sixty-fifth note fades out the oldest and starts on time") {
    auto rig = plainSynth();
    turn(rig, {{cc::pan, 0}});
    turn(rig, {{cc::volume, 0}}, 1);
    turn(rig, {{cc::pan, 127}}, 2);
    rig.send(0, concertA());
    for (int key = 0; key < 63; ++key)
        rig.send(1, MidiView::noteOn(1, key, 100));
    const auto output = rig.send(1'227, MidiView::noteOn(2, 60, 100)).run(2'000);
    CHECK(firstSound(output.right) == 1'227);
    CHECK(lastSound(output.left) == Approx(1'227 + 119).margin(1));
    CHECK(decibels(largestClick(between(output.left, 1'000, 2'000))) < -40);
}

TEST_CASE("A released voice is stolen before an older one that is held") {
    auto rig = plainSynth();
    turn(rig, {{cc::volume, 0}}, 1);
    rig.set("releaseSeconds", 10).send(0, concertA());
    for (int key = 0; key < 100; ++key)
        rig.send(1 + 2 * key, MidiView::noteOn(1, key, 100)).send(2 + 2 * key, MidiView::noteOff(1, key));
    CHECK(levelOfA(rig) == Approx(1).margin(0.001));
}

TEST_CASE("A thousand notes at once leave sixty-four sounding") {
    auto rig = plainSynth();
    for (int note = 0; note < 1'000; ++note)
        rig.send(0, concertA());
    CHECK(levelOfA(rig) == Approx(64).margin(0.01));
}

} // namespace stretto::test
