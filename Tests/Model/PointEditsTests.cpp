#include "Model/PointEdits.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

const LaneRef masterPan{TrackId(masterId), "pan"};

Project withFourPoints() {
    return withPointsDrawn({}, masterPan, {{Beats{1}, 0}, {Beats{2}, 0.25}, {Beats{4}, 0.5}, {Beats{8}, 1}});
}

LanePoints masterPanPoints(const Project& project) {
    return *project.master->automation.at(0).points;
}

} // namespace

TEST_CASE("Points that move together stop at the first that stays") {
    const auto negated = [](double value) { return -value; };
    CHECK(masterPanPoints(withPointsMoved(withFourPoints(), masterPan, {1, 2}, Beats{9}, negated)) ==
          LanePoints{{Beats{1}, 0}, {Beats{6}, -0.25}, {Beats{8}, -0.5}, {Beats{8}, 1}});
    CHECK(masterPanPoints(withPointsMoved(withFourPoints(), masterPan, {0, 3}, Beats{-9}, negated)) ==
          LanePoints{{Beats{0}, 0}, {Beats{2}, 0.25}, {Beats{4}, 0.5}, {Beats{7}, -1}});
    CHECK_THROWS_WITH(withPointsRemoved(withFourPoints(), masterPan, {4}), Catch::Contains("no point 5"));
}

TEST_CASE("A drawn line takes the place of the points under it") {
    CHECK(masterPanPoints(withPointsDrawn(withFourPoints(), masterPan, {{Beats{2}, -1}, {Beats{6}, -0.5}})) ==
          LanePoints{{Beats{1}, 0}, {Beats{2}, -1}, {Beats{6}, -0.5}, {Beats{8}, 1}});
}

TEST_CASE("A thinned stroke stays within its tolerance and a straight one needs only its ends") {
    checkProperty([](const std::vector<std::int8_t>& steps) {
        LanePoints stroke{{}};
        for (const std::int8_t step : steps)
            stroke.push_back({stroke.back().beat + Beats{1}, stroke.back().value + step / 64.0});
        const LanePoints thin = thinned(stroke, 1, std::identity{});
        for (const AutomationPoint& point : stroke)
            RC_ASSERT(std::abs(valueAt(thin, point.beat) - point.value) <= 1);
    });
    CHECK(
        thinned({{Beats{0}, 0}, {Beats{1}, 1}, {Beats{3}, 3}, {Beats{4}, 4}}, 0.01, std::identity{}).size() ==
        2);
}

} // namespace stretto::test
