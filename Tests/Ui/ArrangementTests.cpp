#include "Model/Edits.h"
#include "Model/TrackEdits.h"
#include "WindowRig.h"

namespace stretto::ui {

TEST_CASE_METHOD(WindowRig, "An opened song is zoomed to fit and zooms about the pointer") {
    auto& arrangement = find<Arrangement>({"Arrangement"});
    auto& ruler = find({"Ruler"});
    CHECK(arrangement.axis().xOf(Beats{32}) == Approx(ruler.getWidth()).epsilon(0.03));

    const Pixel pointer = atBeat(find({"Tracks", "Hall", "Clips"}), 20, 10);
    const double before = arrangement.axis().pixelsPerBeat;
    turnWheel(pointer, 0.5f, Keys::commandModifier);
    CHECK(arrangement.axis().pixelsPerBeat == Approx(2 * before));
    CHECK(atBeat(ruler, 20, 0).x == Approx(pointer.x).margin(1));
    press('z');
    CHECK(arrangement.axis() == TimeAxis{before, 0});
}

TEST_CASE_METHOD(WindowRig, "Notes are drawn where they sound after their metatrack's transform") {
    CHECK(inkAt("Lead", 5) > 0);
    CHECK(inkAt("Lead", 11) == 0);
    const TimeAxis before = find<Arrangement>({"Arrangement"}).axis();
    click({"Inspector", "Speed"});
    type("0.5");
    click({"Inspector", "Offset"});
    type("2");
    CHECK(track("band").transform == Transform{Beats{2}, 0.5, 0});
    CHECK(find<Arrangement>({"Arrangement"}).axis() == before);
    CHECK(inkAt("Lead", 5) == 0);
    CHECK(inkAt("Lead", 11) > 0);
}

TEST_CASE_METHOD(WindowRig, "A waveform is drawn as its clip plays it") {
    CHECK(inkAt("Voice", 10) < 3);
    CHECK(inkAt("Voice", 14) > 12);
    click(atBeat(find({"Tracks", "Voice", "Clips"}), 12, 30));
    click({"Inspector", "Reverse"});
    CHECK(track("voice").clips[0].audio()->reversed);
    CHECK(inkAt("Voice", 10) > 12);
    CHECK(inkAt("Voice", 14) < 3);
}

TEST_CASE_METHOD(WindowRig, "A click on the ruler seeks and a drag sets the loop") {
    auto& ruler = find({"Ruler"});
    click(atBeat(ruler, 12.1, 22));
    CHECK(session.status().position.value == Approx(12));
    clickSlowly(atBeat(ruler, 20, 22));
    CHECK(session.status().position.value == Approx(20));
    drag(atBeat(ruler, 16.1, 22), atBeat(ruler, 7.9, 22));
    CHECK(project().loop == Region{{Beats{8}, Beats{16}}, true});
    drag(atBeat(ruler, 12, 5), atBeat(ruler, 16, 5));
    drag(atBeat(ruler, 20, 5), atBeat(ruler, 24, 5));
    press('l');
    CHECK(project().loop == Region{{Beats{12}, Beats{24}}, false});
}

TEST_CASE_METHOD(WindowRig, "The view follows the playhead when it leaves") {
    for (int times = 0; times < 4; ++times)
        press('=', Keys::commandModifier);
    session.playback().seek(Beats{28});
    settle();
    const double x = find<Arrangement>({"Arrangement"}).axis().xOf(Beats{28});
    CHECK((x >= 0 && x < 100));
}

TEST_CASE_METHOD(WindowRig, "A dragged clip snaps unless Shift is held and is one undo step") {
    auto& lane = find({"Tracks", "Voice", "Clips"});
    drag(atBeat(lane, 12, 30), atBeat(lane, 16.2, 30));
    CHECK(track("voice").clips[0].start == Beats{12});
    drag(atBeat(lane, 16, 30), atBeat(lane, 18.3, 30), Keys::shiftModifier);
    CHECK(track("voice").clips[0].start.value == Approx(14.3).margin(0.05));
    press('z', Keys::commandModifier);
    press('z', Keys::commandModifier);
    CHECK(track("voice").clips[0].start == Beats{8});
    CHECK_FALSE(workspace.document().history().canUndo());
}

TEST_CASE_METHOD(WindowRig, "A clip is dragged to another track of its kind and deleted there") {
    click({"Tracks", "Voice", "Track name"});
    press('t', Keys::commandModifier);
    const TrackId added = session.selectedTrack();
    drag(atBeat(find({"Tracks", "Voice", "Clips"}), 12, 30),
         atBeat(find({"Tracks", "Audio 1", "Clips"}), 12, 30));
    CHECK(track("voice").clips.empty());
    REQUIRE(track(added).clips.size() == 1);
    CHECK(track(added).clips[0].start == Beats{8});
    press(juce::KeyPress::deleteKey);
    CHECK(track(added).clips.empty());
}

TEST_CASE_METHOD(WindowRig, "A clip is trimmed by its edges and faded by its handles") {
    auto& lane = find({"Tracks", "Voice", "Clips"});
    drag(atBeat(lane, 8.1, 36), atBeat(lane, 10.1, 36));
    drag(atBeat(lane, 15.85, 36), atBeat(lane, 13.85, 36));
    drag(atBeat(lane, 10.1, 19), atBeat(lane, 12, 19));
    const Clip& clip = track("voice").clips[0];
    CHECK(clip.start == Beats{10});
    CHECK(clip.audio()->offset == Seconds{1});
    CHECK(clip.audio()->duration == Seconds{2});
    CHECK(clip.audio()->shape.fadeIn.value == Approx(1).margin(0.03));

    click(centreOf(find({"Inspector", "Duration"})), 2);
    CHECK_FALSE(track("voice").clips[0].audio()->duration);
}

TEST_CASE_METHOD(WindowRig, "Automation points are added and dragged and curved and deleted") {
    choose(find<MenuButton>({"Tracks", "Lead", "Automation lanes"}).menu(), "Pan");
    auto& lane = find<PointLane>({"Pan automation"});
    const auto points = [this] { return *track("lead").automation.at(0).points; };
    click(atBeat(lane, 4, 1));
    click(atBeat(lane, 12, 32));
    CHECK(points() == std::vector<AutomationPoint>{{Beats{4}, 1}, {Beats{12}, 0}});

    drag(atBeat(lane, 12, 32), atBeat(lane, 20, 63));
    choose(lane.pointMenu(0), "S-Curve");
    CHECK(points() == std::vector<AutomationPoint>{{Beats{4}, 1, Curve::scurve}, {Beats{20}, -1}});
    CHECK(find<ValueControl>({"Tracks", "Lead", "Pan"}).getText() == "R 100");

    click(atBeat(lane, 4, 6), 2);
    CHECK(points() == std::vector<AutomationPoint>{{Beats{20}, -1}});
    click({"Remove this lane and its points"});
    CHECK(track("lead").automation.empty());
}

TEST_CASE_METHOD(WindowRig, "A header renames and mutes and folds its track") {
    click(centreOf(find({"Tracks", "Lead", "Track name"})), 2);
    type("Solo line");
    CHECK(track("lead").name == "Solo line");
    CHECK_FALSE(session.status().playing);

    click({"Tracks", "Voice", "Mute"});
    CHECK(track("voice").mute);
    click({"Tracks", "Band", "Collapse or expand"});
    CHECK_FALSE(tryFind({"Tracks", "Solo line"}));
    CHECK_FALSE(tryFind({"Mixer", "Solo line"}));
}

TEST_CASE_METHOD(WindowRig, "Only the rows and strips in view exist") {
    session.edit("Add", [](Project project) {
        for (int count = 0; count < 128; ++count)
            project = withNewTrack(std::move(project), TrackType::audio);
        return project;
    });
    settle();
    CHECK(find({"Tracks"}).getNumChildComponents() < 12);
    CHECK_FALSE(tryFind({"Audio 128"}));
    session.selectTrack(project().tracks().back()->id);
    settle();
    CHECK(tryFind({"Tracks", "Audio 128"}));
    CHECK(tryFind({"Mixer", "Audio 128"}));
    CHECK_FALSE(tryFind({"Lead"}));
}

} // namespace stretto::ui
