#include "Model/Edits.h"
#include "Ui/Commands/TrackMenus.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

/// The rig's song, with an audio track "Echo" that plays the first 8 beats of "Band" from beat 16.
struct PlacedRig : WindowRig {
    PlacedRig() {
        const Clip entry{Beats{16}, MetatrackClip{.metatrack = "band", .length = Beats{8}}};
        session.edit("Add", [&](const Project& song) {
            return withTrackAdded(song,
                                  {.id = "echo", .name = "Echo", .colour = "#00ff00", .clips = {entry}});
        });
        settle();
    }

    Pixel onEcho(double beat, int y = 36) { return atBeat(find({"Tracks", "Echo", "Clips"}), beat, y); }
    const MetatrackClip& placement(std::size_t index = 0) const {
        return *track("echo").clips.at(index).metatrack();
    }
};

void selectByName(WindowRig& rig, std::string_view track, Keys keys = {}) {
    rig.click(rig.centreOf(rig.find({"Tracks", track, "Track name"})), 1, keys);
}

} // namespace

TEST_CASE_METHOD(WindowRig, "Ctrl and Shift select several tracks") {
    selectByName(*this, "Lead");
    selectByName(*this, "Hall", Keys::shiftModifier);
    CHECK(session.selectedTracks() == std::vector<TrackId>{"lead", "voice", "hall"});
    selectByName(*this, "Lead", Keys::commandModifier);
    selectByName(*this, "Band", Keys::commandModifier);
    CHECK(session.selectedTracks() == std::vector<TrackId>{"band", "voice", "hall"});
    press(juce::KeyPress::deleteKey, Keys::shiftModifier);
    CHECK(project().tracks().empty());
    press('z', Keys::commandModifier);
    CHECK(project().tracks().size() == 3);
}

TEST_CASE_METHOD(WindowRig, "Tracks are grouped and ungrouped and flattened") {
    const Project before = project();
    selectByName(*this, "Voice", Keys::commandModifier);
    press('g', Keys::commandModifier);
    CHECK(track(session.selectedTrack()).children == Tracks{before.tracks()[0], before.tracks()[1]});
    press('g', Keys::commandModifier | Keys::shiftModifier);
    CHECK(project() == before);

    press('z', Keys::commandModifier);
    selectByName(*this, "Metatrack 1");
    command("Flatten");
    CHECK(project().tracks() ==
          Tracks{before.tracks()[0]->children[0], before.tracks()[1], before.tracks()[2]});
}

TEST_CASE_METHOD(WindowRig, "A track that is moved into a metatrack and out again keeps its time") {
    find<ValueControl>({"Inspector", "Speed"}).enter("2");
    selectByName(*this, "Voice");
    choose(trackMenu(session, "voice"), "Band");
    CHECK(findParent(project(), "voice")->id == "band");
    CHECK(track("voice").clips[0].start == Beats{16});
    CHECK(track("voice").clips[0].audio()->shape.speed == 0.5);
    command("Move Out");
    CHECK(project().tracks()[1]->id == "voice");
    CHECK(track("voice").clips[0].start == Beats{8});
}

TEST_CASE_METHOD(PlacedRig, "What would be lost is told before it is done") {
    const Project before = project();
    press(juce::KeyPress::deleteKey, Keys::shiftModifier);
    CHECK(find({"Delete Track?"}).getChildComponent(0)->getDescription().contains("clips play it"));
    CHECK(project() == before);
    click({"Delete Track?", "Cancel"});
    CHECK(project() == before);

    press(juce::KeyPress::deleteKey, Keys::shiftModifier);
    click({"Delete Track?", "Go On"});
    CHECK(track("band").mute);
    CHECK(inkAt("Echo", 21) > 0);
    press('z', Keys::commandModifier);
    CHECK(project() == before);
}

TEST_CASE_METHOD(WindowRig, "A metatrack's header is dragged onto a lane to place it") {
    const Project before = project();
    const Pixel header = centreOf(find({"Tracks", "Band", "Track name"}));
    drag(header, atBeat(find({"Tracks", "Lead", "Clips"}), 20, 20));
    CHECK(project() == before);

    drag(header, atBeat(find({"Tracks", "Hall", "Clips"}), 0, 20).translated(1, 0));
    CHECK(project().tracks().back()->clips == std::vector<Clip>{{Beats{0}, MetatrackClip{"band"}}});
    drag(centreOf(find({"Tracks", "Band", "Track name"})),
         atBeat(find({"Tracks", "Voice", "Clips"}), 20.1, 20));
    CHECK(track("voice").clips.back() == Clip{Beats{20}, MetatrackClip{"band"}});
    CHECK(session.selectedClip() == ClipRef{"voice", 1});
    press('z');
    CHECK(find<Arrangement>({"Arrangement"}).axis().xOf(Beats{52}) ==
          Approx(find({"Ruler"}).getWidth()).epsilon(0.03));
}

TEST_CASE_METHOD(WindowRig, "A metatrack is placed at the playhead on the selected audio track") {
    session.playback().seek(Beats{24});
    selectByName(*this, "Voice", Keys::commandModifier);
    press('p', Keys::commandModifier);
    CHECK(track("voice").clips.back().start.value == Approx(24));
    CHECK(track("voice").clips.back().metatrack()->metatrack == "band");
}

TEST_CASE_METHOD(PlacedRig, "A metatrack clip is trimmed and stretched and faded and drawn where it sounds") {
    CHECK(inkAt("Echo", 21) > 0);
    CHECK(inkAt("Echo", 19) == 0);
    drag(onEcho(16.1), onEcho(18.1));
    drag(onEcho(23.85), onEcho(29.85), Keys::commandModifier);
    CHECK(track("echo").clips[0] ==
          Clip{Beats{18}, MetatrackClip{"band", Beats{2}, Beats{12}, {.speed = 0.5}}});
    CHECK(inkAt("Echo", 21) == 0);
    CHECK(inkAt("Echo", 25) > 0);
    drag(onEcho(18.1, 19), onEcho(22, 19));
    CHECK(placement().shape.fadeIn.value == Approx(2).margin(0.03));
}

TEST_CASE_METHOD(PlacedRig, "A looped clip repeats as its end is dragged") {
    click(onEcho(20));
    find<ValueControl>({"Inspector", "Speed"}).enter("2");
    click({"Inspector", "Loop"});
    drag(onEcho(19.85), onEcho(27.85));
    CHECK(placement() == MetatrackClip{"band", Beats{0}, Beats{12}, {.speed = 2}, Beats{8}});
    for (const double pass : {16, 20, 24}) {
        CHECK(inkAt("Echo", pass + 1.5) == 0);
        CHECK(inkAt("Echo", pass + 2.5) > 0);
    }
}

TEST_CASE_METHOD(PlacedRig, "Clips inside a clip's source are drawn in it and in the source's outline") {
    selectByName(*this, "Echo");
    press('g', Keys::commandModifier);
    const TrackId group = session.selectedTrack();
    session.editTrack("Place", "voice", [&](Track& voice) {
        voice.clips = {{Beats{2}, MetatrackClip{.metatrack = group, .offset = Beats{16}}}};
    });
    settle();
    CHECK(inkAt("Voice", 5) == 0);
    CHECK(inkAt("Voice", 7) > 0);
}

TEST_CASE_METHOD(PlacedRig, "A clip is duplicated and made unique and leads to its source") {
    click(onEcho(20));
    press('d', Keys::commandModifier);
    CHECK(track("echo").clips.at(1).start == Beats{24});
    command("Make Unique");
    CHECK(placement(0).metatrack == "band");
    CHECK(placement(1).metatrack == project().tracks()[1]->id);
    choose(find<Chooser>({"Inspector", "Source"}).menu(), "Band");
    CHECK(placement(1).metatrack == "band");

    press('z', Keys::commandModifier);
    press('z', Keys::commandModifier);
    click({"Tracks", "Band", "Collapse or expand"});
    click(onEcho(20), 2);
    CHECK(session.selectedTrack() == "band");
    CHECK(tryFind({"Tracks", "Lead"}));
    press('d', Keys::commandModifier);
    CHECK(project().tracks()[1]->children.at(0)->clips == track("lead").clips);
}

TEST_CASE_METHOD(WindowRig, "Stretched audio is drawn and trimmed where it sounds") {
    auto& lane = find({"Tracks", "Voice", "Clips"});
    drag(atBeat(lane, 15.85, 36), atBeat(lane, 23.85, 36), Keys::commandModifier);
    CHECK(track("voice").clips[0].audio()->shape.speed == 0.5);
    CHECK(inkAt("Voice", 14) < 3);
    CHECK(inkAt("Voice", 22) > 12);
    drag(atBeat(lane, 8.1, 36), atBeat(lane, 12.1, 36));
    CHECK(track("voice").clips[0].audio()->offset == Seconds{1});

    click({"Inspector", "Follow Tempo"});
    CHECK(track("voice").clips[0].audio()->bpm == 120);
    find<ValueControl>({"Inspector", "Clip Tempo"}).enter("60");
    settle();
    CHECK(inkAt("Voice", 13) < 3);
    CHECK(inkAt("Voice", 15) > 12);
    CHECK(inkAt("Voice", 19) == 0);
}

TEST_CASE_METHOD(WindowRig, "A track is frozen and unfrozen and bounced") {
    command("Freeze");
    waitUntil([this] { return tryFind({"Tracks", "Band", "Frozen. Click to unfreeze"}); });
    CHECK(track("band").frozen);
    click({"Frozen. Click to unfreeze"});
    CHECK_FALSE(track("band").frozen);

    selectByName(*this, "Voice");
    command("Bounce");
    waitUntil([this] { return tryFind({"Tracks", "Voice bounce"}); });
    CHECK(track("voice").mute);
}

TEST_CASE_METHOD(WindowRig, "A freeze shows its progress and can be cancelled") {
    session.editTrack("Lengthen", "lead",
                      [](Track& lead) { lead.clips.push_back({Beats{20'000}, lead.clips[0].content}); });
    command("Freeze");
    CHECK(find({"Transport", "Loading"}).getDescription() == "Freeze Band");
    click({"Cancel rendering"});
    CHECK_FALSE(workspace.rendering());
    CHECK_FALSE(track("band").frozen);
    CHECK_FALSE(tryFind({"Cancel rendering"}));
}

TEST_CASE_METHOD(WindowRig, "The demo opens as an untitled copy that a dropped file replaces") {
    command("Open the Demo");
    CHECK(view.windowTitle() == "Canon at Daybreak - Stretto");
    CHECK(workspace.document().file().empty());
    CHECK(tryFind({"Tracks", "Theme"}));
    view.filesDropped({toJuce((folder / "take.wav").string())}, 600, 300);
    waitUntil([this] { return project().tracks().size() == 1; });
}

} // namespace stretto::ui
