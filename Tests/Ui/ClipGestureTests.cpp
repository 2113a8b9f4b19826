#include "ArrangingRig.h"
#include "Model/TrackEdits.h"
#include "Ui/Dock/DockTab.h"

namespace stretto::ui {

TEST_CASE_METHOD(ArrangingRig, "Clips are selected by a rubber band and with Ctrl and Shift") {
    drag(on("Choir", 18), on("Lead", 10));
    CHECK(session.selectedClips() == ClipRefs{{"lead", 0}, {"voice", 0}});
    click(on("Voice", 22), 1, Keys::commandModifier);
    click(on("Lead", 22), 1, Keys::commandModifier);
    CHECK(session.selectedClips() == ClipRefs{{"voice", 0}, {"voice", 1}});
    click(on("Voice", 22));
    CHECK(session.selectedClips() == ClipRefs{{"voice", 1}});
    click(on("Lead", 22), 1, Keys::shiftModifier);
    CHECK(session.selectedClips().size() == 3);
    press(juce::KeyPress::escapeKey);
    CHECK_FALSE(session.selectedClip());
    press('a', Keys::commandModifier);
    press(juce::KeyPress::deleteKey);
    CHECK(allClips(project()).empty());
    CHECK(project().tracks().size() == 5);
}

TEST_CASE_METHOD(ArrangingRig, "Selected clips are moved and copied together to other tracks") {
    drag(on("Voice", 4), on("Voice", 22));
    drag(on("Voice", 10), on("Choir", 8));
    CHECK(startsOn("voice").empty());
    CHECK(startsOn("choir") == Starts{18, 6});
    drag(on("Choir", 20), on("Voice", 21), Keys::altModifier);
    CHECK(startsOn("choir") == Starts{18, 6});
    CHECK(startsOn("voice") == Starts{7, 19});
    CHECK(session.selectedClips() == ClipRefs{{"voice", 0}, {"voice", 1}});
    CHECK(workspace.document().history().undoName() == "Copy Clips");
    press('z', Keys::commandModifier);
    CHECK(startsOn("voice").empty());
    CHECK_FALSE(session.selectedClip());
}

TEST_CASE_METHOD(ArrangingRig,
                 "The arrow keys nudge clips by the snap and take them to the next track of their kind") {
    choose(find<Chooser>({"Transport", "Snap"}).menu(), "Bar");
    click(on("Lead", 10));
    press(juce::KeyPress::rightKey);
    CHECK(startsOn("lead") == Starts{4});
    choose(find<Chooser>({"Transport", "Snap"}).menu(), "1/8 T");
    press(juce::KeyPress::leftKey);
    CHECK(startsOn("lead").at(0) == Approx(11.0 / 3));
    press(juce::KeyPress::downKey, Keys::altModifier);
    CHECK(startsOn("keys").size() == 1);
    CHECK(session.selectedClip() == ClipRef{"keys", 0});
    CHECK(session.layout("snap", 0) == 10);
}

TEST_CASE_METHOD(ArrangingRig, "Clips are cut and pasted at the playhead on the selected track") {
    drag(on("Voice", 4), on("Voice", 22));
    press('x', Keys::commandModifier);
    CHECK(startsOn("voice").empty());
    click(on("Choir", 2.1));
    press('v', Keys::commandModifier);
    CHECK(startsOn("choir") == Starts{2, 14});
    press('d', Keys::commandModifier);
    CHECK(startsOn("choir") == Starts{2, 14, 22, 34});
}

TEST_CASE_METHOD(ArrangingRig, "Tracks are copied and cut and pasted") {
    click(headerOf("Band"));
    press('c', Keys::commandModifier);
    click(headerOf("Keys"));
    press('v', Keys::commandModifier);
    CHECK(project().tracks().at(4)->name == "Band 2");
    CHECK(project().tracks().at(4)->children.at(0)->clips == track("lead").clips);
    click(headerOf("Voice"));
    press('x', Keys::commandModifier);
    press('v', Keys::commandModifier);
    CHECK(project().tracks().size() == 6);
    CHECK(project().tracks().back()->name == "Voice");
}

TEST_CASE_METHOD(ArrangingRig, "The Edit menu goes to the dock's editor until the arrangement is clicked") {
    struct Listener final : Editor {
        bool canDo(Action) const override { return true; }
        void perform(Action action) override { heard.push_back(action); }
        std::vector<Action> heard;
    } editor;
    click(on("Voice", 10));
    session.dockEditor = &editor;
    press(juce::KeyPress::deleteKey);
    press(juce::KeyPress::rightKey);
    CHECK(editor.heard == std::vector{Editor::Action::remove});
    CHECK(startsOn("voice") == Starts{8, 20});
    click(on("Voice", 10));
    press(juce::KeyPress::deleteKey);
    CHECK(startsOn("voice") == Starts{20});
}

TEST_CASE_METHOD(ArrangingRig, "S splits the selected clips or else all in the selected tracks") {
    seek(10);
    press('s');
    CHECK(startsOn("lead") == Starts{0, 10});
    CHECK(startsOn("voice") == Starts{8, 20});
    click(on("Voice", 14));
    press('s');
    CHECK(startsOn("voice") == Starts{8, 20, 10});
    choose(find<ClipLane>({"Tracks", "Voice", "Clips"}).menuAt(Beats{13.1}), "Split Here");
    CHECK(session.selectedClip() == ClipRef{"voice", 3});
    CHECK(track("voice").clips[3].audio()->offset == Seconds{2.5});
}

TEST_CASE_METHOD(ArrangingRig, "A clip's gain is dragged and it is reversed and renamed and muted") {
    drag(on("Voice", 12, 18), on("Voice", 12, 42));
    CHECK(track("voice").clips[0].audio()->shape.gainDb == -6);
    press('v');
    CHECK(inkAt("Voice", 10) > 8);
    press(juce::KeyPress::F2Key);
    type("verse");
    press('0');
    CHECK(track("voice").clips[0].name == "verse");
    CHECK(track("voice").clips[0].mute);
    CHECK(inkAt("Voice", 10) == 0);
    click({"Inspector", "Mute Clip"});
    click({"Inspector", "Clip name"});
    type("chorus");
    CHECK(track("voice").clips[0].name == "chorus");
    CHECK_FALSE(track("voice").clips[0].mute);
}

TEST_CASE_METHOD(ArrangingRig, "A muted take is picked from under the one that is heard") {
    change("voice",
           [](Track& voice) { voice.clips[1] = {Beats{8}, voice.clips[0].content, "First try", true}; });
    auto& lane = find<ClipLane>({"Tracks", "Voice", "Clips"});
    click(on("Voice", 10, lane.getHeight() - 6));
    CHECK(session.selectedClip() == ClipRef{"voice", 1});
    press('u');
    CHECK(track("voice").clips[0].mute);
    CHECK_FALSE(track("voice").clips[1].mute);
    choose(lane.menuAt(Beats{10}), "1. take.wav");
    CHECK(findClip(project(), session.selectedClip().value())->name.empty());
    CHECK(std::ranges::find(track("voice").clips, "First try", &Clip::name)->mute);
}

TEST_CASE_METHOD(ArrangingRig, "A MIDI clip is made by a drag or a double-click and opened by another") {
    drag(on("Keys", 1.1), on("Keys", 5.9));
    click(on("Keys", 7), 2);
    CHECK(track("keys").clips ==
          std::vector<Clip>{{Beats{1}, MidiClip{Beats{5}}}, {Beats{6}, MidiClip{Beats{2}}}});
    drag(on("Choir", 1), on("Choir", 6));
    drag(on("Keys", 24), on("Voice", 26));
    CHECK(allClips(project()).size() == 5);
    click(on("Keys", 3), 2);
    CHECK(session.selectedClip() == ClipRef{"keys", 0});
    CHECK(dockTab(session) == DockTab::pianoRoll);

    showDockTab(session, DockTab::closed);
    change("keys", [](Track& keys) { std::get<MidiClip>(keys.clips[0].content).notation = std::string(); });
    click(on("Keys", 3), 2);
    CHECK(dockTab(session) == DockTab::notation);
}

TEST_CASE_METHOD(ArrangingRig, "A drag beyond the edge scrolls and Escape takes it back") {
    const Project before = project();
    hold(on("Voice", 22), on("Voice", 22).withX(view.getWidth() + 20));
    const double reached = startsOn("voice").at(1);
    for (int frame = 0; frame < 20; ++frame)
        session.tick();
    CHECK(arrangement().axis().scroll > 100);
    CHECK(startsOn("voice").at(1) > reached + 4);
    view.keyPressed(juce::KeyPress(juce::KeyPress::escapeKey));
    letGo();
    CHECK(project() == before);
    CHECK_FALSE(workspace.document().history().canUndo());
}

TEST_CASE_METHOD(ArrangingRig, "A drag goes on after its row has scrolled out of sight") {
    session.edit("Add", [](Project song) {
        for (int count = 0; count < 24; ++count)
            song = withNewTrack(std::move(song), TrackType::audio);
        return song;
    });
    settle();
    hold(on("Voice", 10), on("Voice", 10).withY(view.getHeight() + 100));
    for (int frame = 0; frame < 20; ++frame)
        session.tick();
    letGo();
    CHECK(startsOn("voice") == Starts{20});
    CHECK(project().tracks().back()->clips.size() == 1);
}

TEST_CASE_METHOD(ArrangingRig, "An undo while a clip is held ends what the mouse was doing") {
    click(on("Voice", 10));
    press('d', Keys::commandModifier);
    hold(on("Voice", 18), on("Voice", 18));
    command("Undo");
    letGo();
    CHECK_FALSE(session.selectedClip());
    CHECK(startsOn("voice") == Starts{8, 20});
}

TEST_CASE_METHOD(ArrangingRig, "A frozen track stays thawed all through a drag of its clip") {
    change("voice", [this](Track& voice) { voice.frozen = Freeze{.file = folder / "take.wav"}; });
    drag(on("Voice", 10), on("Voice", 6));
    CHECK(startsOn("voice") == Starts{4, 20});
    CHECK_FALSE(track("voice").frozen);
}

TEST_CASE_METHOD(ArrangingRig, "Headers are dragged to another place and into a metatrack") {
    const auto order = [this] {
        std::string ids;
        for (const ShownTrack& each : session.outline().descendants(masterId))
            ids += std::string(each.depth - 1, '>') + each->id + " ";
        return ids;
    };
    drag(headerOf("Hall"), headerOf("Voice", 0.2));
    CHECK(order() == "band >lead hall voice choir keys ");
    click(headerOf("Choir"));
    press(juce::KeyPress::downKey, Keys::shiftModifier);
    drag(headerOf("Choir"), headerOf("Band"));
    CHECK(order() == "band >lead >choir >keys hall voice ");
    drag(headerOf("Lead"), headerOf("Master"));
    CHECK(order() == "band >choir >keys hall voice lead ");
    drag(headerOf("Band"), headerOf("Keys"));
    CHECK(order() == "band >choir >keys hall voice lead ");
}

TEST_CASE_METHOD(ArrangingRig, "The up and down keys select tracks") {
    press(juce::KeyPress::downKey);
    press(juce::KeyPress::downKey);
    CHECK(session.selectedTrack() == "voice");
    for (const int key : {juce::KeyPress::downKey, juce::KeyPress::downKey, juce::KeyPress::upKey})
        press(key, Keys::shiftModifier);
    CHECK(session.selectedTracks() == std::vector<TrackId>{"voice", "choir"});
    press(juce::KeyPress::upKey);
    CHECK(session.selectedTracks() == std::vector<TrackId>{"voice"});
}

TEST_CASE_METHOD(ArrangingRig, "A file shows where it will land and lands on that track") {
    const juce::String take = toJuce((folder / "take.wav").string());
    const Pixel place = on("Choir", 4.1);
    const auto shadeAt = [this](Pixel pixel) { return picture().getPixelAt(pixel.x, pixel.y).getGreen(); };
    view.fileDragMove({take}, place.x, place.y);
    CHECK(shadeAt(on("Choir", 11.5, 8)) > 60);
    CHECK(shadeAt(on("Choir", 12.5, 8)) < 40);
    view.filesDropped({take}, place.x, place.y);
    CHECK_FALSE(arrangement().timeline().landing);
    waitUntil([this] { return !track("choir").clips.empty(); });
    CHECK(startsOn("choir") == Starts{4});
}

TEST_CASE_METHOD(ArrangingRig, "The cursor tells what a drag will do") {
    using Cursor = juce::MouseCursor;
    const auto cursorAt = [this](Pixel place, Keys keys) {
        turnWheel(place, 0, keys);
        return find({"Tracks", "Voice", "Clips"}).getMouseCursor();
    };
    CHECK((cursorAt(on("Voice", 8.1), {}) == Cursor::LeftEdgeResizeCursor));
    CHECK((cursorAt(on("Voice", 15.85), Keys::commandModifier) == Cursor::LeftRightResizeCursor));
    CHECK((cursorAt(on("Voice", 8.1, 19), {}) == Cursor::TopLeftCornerResizeCursor));
    CHECK((cursorAt(on("Voice", 12, 18), {}) == Cursor::UpDownResizeCursor));
    CHECK((cursorAt(on("Voice", 10), Keys::altModifier) == Cursor::CopyingCursor));
    CHECK((cursorAt(on("Voice", 18), {}) == Cursor::NormalCursor));
}

} // namespace stretto::ui
