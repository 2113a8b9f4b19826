#include "Model/Import.h"
#include "Support/Songs.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Adopted maps take over from where the song was imported") {
    Project project = songOf({midiTrack("own", {noteAt(0, 1, 60)})});
    project.tempo = TempoMap({{Beats{0}, 100}, {Beats{20}, 50}});
    const TempoMap tempo({{Beats{0}, 90}, {Beats{3}, 80}});
    const MeterMap meter({{Beats{0}, 3, 4}});
    CHECK_FALSE(followsMaps(project, tempo, meter, Beats{8}));

    const Project adopted = withMapsAdopted(project, tempo, meter, Beats{8});
    CHECK(*adopted.tempo == TempoMap({{Beats{0}, 100}, {Beats{8}, 90}, {Beats{11}, 80}}));
    CHECK(*adopted.meter == MeterMap({{Beats{0}, 4, 4}, {Beats{8}, 3, 4}}));
    CHECK(followsMaps(adopted, tempo, meter, Beats{8}));
    CHECK(followsMaps(adopted, TempoMap({{Beats{0}, 80}}), meter, Beats{14}));
    CHECK_FALSE(followsMaps(adopted, TempoMap({{Beats{0}, 80}}), MeterMap(), Beats{14}));
    CHECK_FALSE(followsMaps(project, TempoMap({{Beats{0}, 100}}), MeterMap(), Beats{0}));
}

TEST_CASE("An empty project takes on the tempo changes of an import where its music lands") {
    Project song = songOf({midiTrack("tune", {noteAt(0, 8, 60)})});
    song.tempo = TempoMap({{Beats{0}, 90}, {Beats{6}, 60}});
    const Project project = withImport({}, song, Beats{4});
    CHECK(project.tempo->changeAt(Beats{9}).bpm == 90);
    CHECK(project.tempo->changeAt(Beats{10}).bpm == 60);
}

} // namespace stretto::test
