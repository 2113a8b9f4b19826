#include "ArrangingRig.h"
#include "Model/RulerEdits.h"

namespace stretto::ui {
namespace {

/// With a lane for the pan of "Voice", whose top is right and whose middle is 32 pixels down.
struct PanLaneRig : ArrangingRig {
    PanLaneRig() {
        change("voice", [](Track& voice) { voice.automation = {{"pan"}}; });
    }

    Pixel inLane(double beat, int y) { return atBeat(find({"Pan automation"}), beat, y); }
    LanePoints points() const { return *track("voice").automation.at(0).points; }
};

/// Notes how much of it is painted.
struct PaintWitness : juce::Component {
    void paint(juce::Graphics& g) override { painted.add(g.getClipBounds()); }

    juce::RectangleList<int> painted;
};

} // namespace

TEST_CASE("A snap starts afresh at each bar line") {
    const MeterMap meter({{Beats{0}, 3, 8}, {Beats{3}, 4, 4}});
    const auto nearest = [&](std::string_view name, double beat) {
        return std::ranges::find(snaps, name, &Snap::name)->nearest(meter, Beats{beat}, 64).value;
    };
    CHECK(nearest("1/4", 2.4) == 2.5);
    CHECK(nearest("1/4", 1.3) == 1.5);
    CHECK(nearest("Bar", 5.5) == 7);
    CHECK(nearest("1/4 T", 3.7) == Approx(3 + 2.0 / 3));
    CHECK(nearest("Adaptive", 3.3) == 3.25);
    CHECK(nearest("Off", 3.3) == 3.3);
}

TEST_CASE_METHOD(ArrangingRig, "Markers are added and named and dragged and jumped to and deleted") {
    auto& lane = find<FlagLane>({"Markers"});
    click(atBeat(lane, 8.1, 8), 2);
    type("verse");
    seek(20);
    press('m', Keys::shiftModifier);
    drag(atBeat(lane, 8.5, 8), atBeat(lane, 24.5, 8));
    CHECK(project().markers == std::vector<Marker>{{Beats{20}, "Marker 2"}, {Beats{24}, "verse"}});
    press('.');
    CHECK(session.status().position.value == Approx(24));
    press(',');
    CHECK(session.status().position.value == Approx(20));

    click(atBeat(lane, 24.5, 8), 2);
    press('x');
    press(juce::KeyPress::escapeKey);
    choose(lane.menuAt(arrangement().axis().pixelOf(Beats{20.5})), "Delete Marker");
    CHECK(project().markers == std::vector<Marker>{{Beats{24}, "verse"}});
}

TEST_CASE_METHOD(ArrangingRig, "Changes of tempo and meter are typed and dragged and deleted") {
    auto& lane = find<FlagLane>({"Tempo and meter"});
    click(atBeat(lane, 8.1, 8), 2);
    type("90");
    click(atBeat(lane, 17, 8), 2);
    type("3/4");
    drag(atBeat(lane, 8.3, 8), atBeat(lane, 6.3, 8));
    drag(atBeat(lane, 6.3, 8), atBeat(lane, 6.3, -22));
    drag(atBeat(lane, 16.3, 8), atBeat(lane, 21.3, 8));
    CHECK(*project().tempo == TempoMap({{Beats{6}, 100}}));
    CHECK(*project().meter == MeterMap({{Beats{20}, 3, 4}}));

    choose(lane.menuAt(arrangement().axis().pixelOf(Beats{6.3})), "Delete Tempo Change");
    CHECK(*project().tempo == TempoMap());
    command("Add Tempo Change…");
    type("quick");
    CHECK(find({"Messages"}).getDescription().contains("neither a tempo"));
}

TEST_CASE_METHOD(ArrangingRig, "The selection is looped and zoomed to") {
    click(on("Voice", 22));
    press('l', Keys::commandModifier);
    CHECK(project().loop == Region{{Beats{20}, Beats{28}}, true});
    press('z', Keys::shiftModifier);
    CHECK(arrangement().axis().xOf(Beats{24}) == Approx(find({"Ruler"}).getWidth() / 2.0).margin(1));
    CHECK(arrangement().axis().xOf(Beats{28}) == Approx(0.95 * find({"Ruler"}).getWidth()).margin(1));
}

TEST_CASE_METHOD(PanLaneRig, "A fade is drawn as a line or freehand in one undo step") {
    drag(inLane(4.1, 2), inLane(12.1, 62), Keys::commandModifier);
    CHECK(points() == LanePoints{{Beats{4}, 1}, {Beats{12}, -1}});
    drag(inLane(10.5, 32), inLane(20.5, 6), Keys::altModifier);
    CHECK(points().size() == 3);
    CHECK(valueAt(points(), Beats{15.5}) == Approx(0.5).margin(0.03));
    press('z', Keys::commandModifier);
    CHECK(points() == LanePoints{{Beats{4}, 1}, {Beats{12}, -1}});
}

TEST_CASE_METHOD(PanLaneRig, "Several points are selected and moved and curved and copied and deleted") {
    for (const double beat : {4, 8, 12})
        click(inLane(beat, 32));
    drag(inLane(6, 10), inLane(14, 50));
    drag(inLane(8, 32), inLane(10, 19));
    choose(find<PointLane>({"Pan automation"}).pointMenu(1), "Hold");
    CHECK(points() ==
          LanePoints{{Beats{4}, 0}, {Beats{10}, 0.5, Curve::hold}, {Beats{14}, 0.5, Curve::hold}});

    press('x', Keys::commandModifier);
    seek(20);
    press('v', Keys::commandModifier);
    CHECK(points() ==
          LanePoints{{Beats{4}, 0}, {Beats{20}, 0.5, Curve::hold}, {Beats{24}, 0.5, Curve::hold}});
    press('d', Keys::commandModifier);
    CHECK(points().back().beat == Beats{28});
    press(juce::KeyPress::deleteKey);
    CHECK(points().size() == 3);
    CHECK(startsOn("voice") == Starts{8, 20});
}

TEST_CASE_METHOD(ArrangingRig, "A moving playhead repaints only slivers of the lanes") {
    seek(4);
    PaintWitness witness;
    arrangement().addAndMakeVisible(witness);
    witness.setBounds(arrangement().timeline().sheet.getBounds());
    waitUntil([&] { return !witness.painted.isEmpty(); });
    witness.painted.clear();
    seek(4.25);
    waitUntil([&] { return !witness.painted.isEmpty(); });
    CHECK(witness.painted.getBounds().getWidth() < 24);
}

TEST_CASE_METHOD(ArrangingRig, "A lane looks the same whether it is painted whole or in slivers") {
    session.edit("Add", [](const Project& song) {
        return withLoopOver(withMarkerAdded(song, {Beats{9}}), {Beats{4}, Beats{12}});
    });
    change("voice", [](Track& voice) { shapeOf(voice.clips[0])->fadeOut = Seconds{1}; });
    click(on("Voice", 10));
    const float scale = GENERATE(1.0f, 2.0f);
    const juce::Rectangle<int> area =
        arrangement().timeline().sheet.getBounds().withWidth(420).withHeight(300);
    const juce::Image whole = arrangement().createComponentSnapshot(area, true, scale);
    int differences = 0;
    for (int left = 0; left < area.getWidth(); left += 7) {
        const juce::Image sliver =
            arrangement().createComponentSnapshot(area.withTrimmedLeft(left).withWidth(7), true, scale);
        for (int x = 0; x < sliver.getWidth(); ++x)
            for (int y = 0; y < sliver.getHeight(); ++y)
                differences +=
                    sliver.getPixelAt(x, y) != whole.getPixelAt(static_cast<int>(scale) * left + x, y) ? 1
                                                                                                       : 0;
    }
    CHECK(differences == 0);
}

} // namespace stretto::ui
