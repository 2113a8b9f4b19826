#include "Rig.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Effects at neutral settings pass every bit") {
    auto input = noise(2, 2'000);
    input.left[1'000] = -0.0f;
    input.right[1'000] = 1e-30f;
    CHECK(sameBits(Rig{"gain"}.run(input), input));
    CHECK(sameBits(Rig{"pan"}.run(input), input));
    CHECK(sameBits(Rig{"compressor", {{"ratio", 1}}}.run(input), input));
    // These add a zero, which loses the sign of another.
    CHECK(Rig{"eq"}.run(input).left == input.left);
    CHECK(Rig{"eq"}.run(input).right == input.right);
    for (const auto* type : {"delay", "reverb"})
        CHECK(Rig{type, {{"mix", 0}}}.run(input).left == input.left);
}

TEST_CASE("Gain scales both sides and is silent at its lowest") {
    const auto output = Rig{"gain", {{"gainDb", -20}}}.run(Stereo{{1}, {-0.5f}});
    CHECK(output.left[0] == Approx(0.1));
    CHECK(output.right[0] == Approx(-0.05));
    CHECK(Rig{"gain", {{"gainDb", 60}}}.run(impulse(1)).left[0] == Approx(1'000));
    CHECK(Rig{"gain", {{"gainDb", -144}}}.run(impulse(1)).left[0] == 0);
}

TEST_CASE("Pan turns down the far side frame by frame") {
    const auto output =
        Rig{"pan"}.automate("pan", [](int frame) { return frame / 2.0 - 1; }).run(Samples(5, 1));
    CHECK(output.left == Samples{1, 1, 1, 0.5f, 0});
    CHECK(output.right == Samples{0, 0.5f, 1, 1, 1});
}

} // namespace stretto::test
