#include "Core/AudioBlock.h"
#include "Core/Level.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Decibels convert to gain with unity and silence exact") {
    CHECK(gainFromDb(0) == 1);
    CHECK(gainFromDb(-20) == Approx(0.1));
    CHECK(gainFromDb(silenceDb) == 0);
    CHECK(dbFromGain(2) == Approx(6.0206));
    CHECK(dbFromGain(0) == silenceDb);
}

TEST_CASE("Pan turns down only the far side") {
    CHECK(balance(0) == StereoGain{1, 1});
    CHECK(balance(0.25f) == StereoGain{0.75f, 1});
    CHECK(balance(-1) == StereoGain{1, 0});
}

TEST_CASE("Adding to a slice of a block leaves the rest alone") {
    AudioBuffer source(1);
    source.block().left[0] = 1;
    source.block().right[0] = -2;
    AudioBuffer mix(3);
    mix.block().slice(1, 1).copy(source.block());
    mix.block().slice(1, 1).add(source.block(), 0.5f);
    CHECK(std::vector(mix.block().left, mix.block().left + 3) == std::vector<float>{0, 1.5f, 0});
    CHECK(std::vector(mix.block().right, mix.block().right + 3) == std::vector<float>{0, -3, 0});
}

} // namespace stretto::test
