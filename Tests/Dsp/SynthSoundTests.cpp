#include "SynthRig.h"

#include <catch2/catch.hpp>

#include <numbers>

namespace stretto::test {
namespace {

/// The Fourier series of the saw, the square and the triangle.
double idealHarmonic(int waveform, int number) {
    using std::numbers::pi;
    if (waveform == 1)
        return 2 / (pi * number);
    if (number % 2 == 0)
        return 0;
    return waveform == 2 ? 4 / (pi * number) : 8 / std::pow(pi * number, 2);
}

} // namespace

TEST_CASE("The synth's sine is in tune and at full level at any rate") {
    const int rate = GENERATE(8'000, 44'100, 384'000);
    const auto [key, hertz] =
        GENERATE(table<int, double>({{21, 27.5}, {60, 261.6256}, {69, 440}, {84, 1'046.502}}));
    const auto output = plainSynth(rate).send(0, MidiView::noteOn(0, key, 127)).run(rate / 4).left;
    CHECK(1'200 * std::log2(frequencyOf(output, rate) / hertz) == Approx(0).margin(0.05));
    CHECK(peak(between(output, rate / 8, rate / 4)) == Approx(fullNote).epsilon(0.001));
}

TEST_CASE("The synth's waves have their ideal harmonics and no aliases") {
    const int waveform = GENERATE(1, 2, 3);
    const auto [key, hertz] = GENERATE(table<int, int>({{69, 440}, {93, 1'760}, {117, 7'040}}));
    const auto output =
        plainSynth().set("waveform", waveform).send(0, MidiView::noteOn(0, key, 127)).run(3'600).left;
    // Harmonics and aliases all lie on multiples of 40 Hz, and this is one cycle of that.
    const auto cycle = between(output, 2'400, 3'600);
    double worstAlias = 0;
    for (int probe = 0; probe < testRate / 2; probe += 40) {
        const double amplitude = amplitudeAt(cycle, probe) / fullNote;
        CAPTURE(waveform, key, probe);
        if (probe == 0 || probe % hertz != 0)
            worstAlias = std::max(worstAlias, amplitude);
        else if (probe < 18'000)
            CHECK(amplitude == Approx(idealHarmonic(waveform, probe / hertz)).epsilon(0.002).margin(1e-5));
    }
    CHECK(decibels(worstAlias) < -95);
}

TEST_CASE("A note above half the sample rate is silent") {
    const int waveform = GENERATE(0, 1, 2, 3);
    CHECK(peak(plainSynth(8'000)
                   .set("waveform", waveform)
                   .send(0, MidiView::noteOn(0, 108, 127))
                   .run(500)
                   .left) == 0);
}

TEST_CASE("A note's first sound is at the frame of its event") {
    const int rate = GENERATE(8'000, 384'000);
    const int waveform = GENERATE(0, 1, 2, 3);
    const int frame = GENERATE(0, 511, 512, 777);
    const auto [attack, cutoff, key] = GENERATE(table<double, double, int>({{0, 24'000, 69}, {60, 10, 0}}));
    Rig rig{"synth", {{"waveform", waveform}, {"attackSeconds", attack}, {"cutoffHz", cutoff}}, rate};
    CHECK(firstSound(rig.send(frame, MidiView::noteOn(0, key, 1)).run(800).left) == frame);
}

TEST_CASE("The envelope's stages take their times") {
    auto rig = plainSynth();
    rig.set("attackSeconds", 0.1).set("decaySeconds", 0.2).set("sustain", 0.2).set("releaseSeconds", 0.1);
    const auto output =
        rig.send(0, MidiView::noteOn(0, 105, 127)).send(19'200, MidiView::noteOff(0, 105)).run(26'000).left;
    const auto levelAt = [&](int frame) { return peak(between(output, frame - 14, frame + 14)) / fullNote; };
    CHECK(levelAt(2'400) == Approx(0.5).margin(0.01));
    CHECK(levelAt(4'800) == Approx(1).margin(0.015));
    CHECK(levelAt(9'600) == Approx(0.2 + 0.8 / 8).margin(0.01));
    CHECK(levelAt(14'400) == Approx(0.2).margin(0.005));
    CHECK(levelAt(21'600) == Approx(0.2 / 8).margin(0.002));
    CHECK(lastSound(output) == Approx(23'999).margin(1));
}

TEST_CASE("Even a release of 0 fades out") {
    // A quarter of a cycle after a zero crossing, where a cut would be loudest.
    const auto output = plainSynth().send(0, concertA()).send(1'227, concertA(0)).run(2'000).left;
    CHECK(decibels(largestClick(between(output, 1'000, 2'000))) < -40);
    CHECK(lastSound(output) == Approx(1'227 + 119).margin(1));
}

TEST_CASE("A change of waveform is a crossfade") {
    auto rig = plainSynth();
    rig.automate("waveform", [](int frame) { return frame < 2'500 ? 0 : 3; });
    const auto output = rig.send(0, MidiView::noteOn(0, 33, 127)).run(6'000).left;
    CHECK(decibels(largestClick(between(output, 2'000, 6'000))) < -50);
    const auto triangle =
        plainSynth().set("waveform", 3).send(0, MidiView::noteOn(0, 33, 127)).run(6'000).left;
    CHECK(output.back() == Approx(triangle.back()).margin(1e-5));
}

TEST_CASE("The synth's filter follows its cutoff and resonance and envelope") {
    // At its cutoff a two-pole low-pass has a gain of Q.
    const auto [cutoff, resonance, semitones, gain] = GENERATE(table<double, double, double, double>(
        {{440, 0, 0, 0.7071}, {440, 0.5, 0, 2.828}, {110, 0, 0, 0.0623}, {110, 0, 48, 0.7071}}));
    auto rig = plainSynth();
    rig.set("cutoffHz", cutoff).set("resonance", resonance).set("filterEnvelopeSemitones", semitones);
    const auto output = rig.set("sustain", 0.5).set("decaySeconds", 0).send(0, concertA()).run(6'000).left;
    CHECK(amplitudeAt(between(output, 4'800, 6'000), 440) == Approx(0.5 * fullNote * gain).epsilon(0.002));
}

TEST_CASE("Velocity and level set a note's loudness") {
    const auto loudness = [](double sensitivity, double levelDb) {
        auto rig = plainSynth();
        rig.set("velocitySensitivity", sensitivity).set("levelDb", levelDb).send(0, concertA(64));
        return decibels(amplitudeAt(rig.run(1'200).left, 440) / fullNote);
    };
    CHECK(loudness(1, 0) == Approx(-11.9).margin(0.02));
    CHECK(loudness(0, -6) == Approx(-6).margin(0.02));
}

TEST_CASE("The default synth plays six notes at full velocity without clipping") {
    Rig rig{"synth"};
    for (const int key : {36, 48, 55, 60, 64, 67})
        rig.send(0, MidiView::noteOn(0, key, 127));
    CHECK(peak(rig.run(12'000).left) == Approx(0.65).margin(0.35));
}

} // namespace stretto::test
