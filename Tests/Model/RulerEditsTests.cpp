#include "Model/RulerEdits.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Markers stay in order and get names of their own") {
    Project song = withMarkerAdded(withMarkerAdded({}, {Beats{8}, "Marker 2"}), {Beats{4}});
    CHECK(song.markers == std::vector<Marker>{{Beats{4}, "Marker 3"}, {Beats{8}, "Marker 2"}});
    song = withMarkerNamed(withMarkerMoved(song, 0, Beats{16}), 1, "Coda");
    CHECK(song.markers == std::vector<Marker>{{Beats{8}, "Marker 2"}, {Beats{16}, "Coda"}});
    CHECK_THROWS_WITH(withMarkerRemoved(song, 2), Catch::Contains("no marker 3"));
}

TEST_CASE("A jump passes over the marker that the playhead is on") {
    const Project song{.markers = {{Beats{4}}, {Beats{8}}, {Beats{12}}}};
    CHECK(markerAfter(song, Beats{7.99999}) == Beats{12});
    CHECK(markerBefore(song, Beats{8.00001}) == Beats{4});
    CHECK_FALSE(markerAfter(song, Beats{12}));
    CHECK_FALSE(markerBefore(song, Beats{4}));
}

TEST_CASE("A change of tempo is added and moved with its unknown keys and removed") {
    Project song = withTempoChange({}, {Beats{8}, 60});
    song.unknownInTempo[Beats{8}] = {};
    song = withTempoChangeMoved(song, Beats{8}, Beats{4});
    CHECK(song.tempo->secondsAt(Beats{6}) == Seconds{4});
    CHECK(song.unknownInTempo.begin()->first == Beats{4});
    CHECK(withTempoChangeRemoved(song, Beats{4}) == Project{});
    CHECK_THROWS_WITH(withTempoChangeRemoved(song, Beats{0}), Catch::Contains("first tempo"));
    CHECK_THROWS_WITH(withTempoChange(song, {Beats{1}, 0}), Catch::Contains("must be from"));
}

TEST_CASE("A change of meter keeps to bar lines") {
    Project song = withMeterChange({}, {Beats{9.5}, 3, 4});
    CHECK(song.meter->changes()[1] == MeterChange{Beats{8}, 3, 4});
    song = withMeterChangeMoved(song, Beats{8}, Beats{15});
    CHECK(*song.meter == MeterMap({{Beats{16}, 3, 4}}));
    CHECK(withMeterChangeRemoved(song, Beats{16}) == Project{});
    CHECK_THROWS_WITH(withMeterChange(song, {Beats{4}, 3, 5}), Catch::Contains("not a meter"));
}

} // namespace stretto::test
