#include "Rig.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Samples steadyLevel(double levelDb, int frames) {
    Samples samples(frames, static_cast<float>(std::pow(10, levelDb / 20)));
    return samples;
}

} // namespace

TEST_CASE("The compressor settles on its curve") {
    // Halfway through a knee the reduction is (1 - 1 / ratio) * knee / 8.
    const auto [kneeDb, inputDb, outputDb] = GENERATE(table<double, double, double>({{0, -30, -30},
                                                                                     {0, -20, -20},
                                                                                     {0, -8, -17},
                                                                                     {0, 4, -14},
                                                                                     {12, -26, -26},
                                                                                     {12, -20, -21.125},
                                                                                     {12, -14, -18.5},
                                                                                     {12, 0, -15}}));
    Rig rig{"compressor", {{"thresholdDb", -20}, {"ratio", 4}, {"kneeDb", kneeDb}, {"makeupDb", 3}}};
    CHECK(decibels(rig.run(steadyLevel(inputDb, 9'600)).left.back()) == Approx(outputDb + 3).margin(0.001));
    CHECK(rig.processor().gainReductionDb() == Approx(inputDb - outputDb).margin(0.001));
}

TEST_CASE("The compressor turns a steady tone down by its peak and keeps it clean") {
    Rig rig{"compressor", {{"thresholdDb", -20}, {"ratio", 4}}};
    const auto output = rig.run(sine(1'000, 1, 14'400)).left;
    const auto settled = between(output, 9'600, 14'400);
    CHECK(decibels(amplitudeAt(settled, 1'000)) == Approx(-15).margin(0.05));
    CHECK(decibels(amplitudeAt(settled, 3'000)) < -95);
}

TEST_CASE("The compressor's attack and release are time constants") {
    const int rate = GENERATE(8'000, 96'000);
    Rig rig{"compressor",
            {{"thresholdDb", -20}, {"ratio", 2}, {"attackSeconds", 0.02}, {"releaseSeconds", 0.1}},
            rate};
    CHECK(decibels(rig.run(steadyLevel(0, rate / 50)).left.back()) == Approx(-6.321).margin(0.01));
    rig.set("attackSeconds", 0);
    CHECK(decibels(rig.run(steadyLevel(0, 1)).left.back()) == Approx(-10).margin(0.01));
    CHECK(decibels(rig.run(steadyLevel(-40, rate / 10)).left.back()) == Approx(-43.679).margin(0.01));
}

TEST_CASE("A loud side turns down both sides of the compressor") {
    Rig rig{"compressor", {{"thresholdDb", -20}, {"ratio", 2}, {"attackSeconds", 0}}};
    CHECK(decibels(rig.run(Stereo{{0.01f}, {-1}}).left[0]) == Approx(-50));
}

} // namespace stretto::test
