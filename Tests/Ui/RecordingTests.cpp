#include "App/Takes/Recorder.h"
#include "Ui/Controls/ValueControl.h"
#include "WindowRig.h"

namespace stretto::ui {

TEST_CASE_METHOD(WindowRig, "R arms the selected track and draws its take in red until it is pressed again") {
    const auto isRedAt = [this](double beat) {
        const Pixel place = atBeat(find({"Tracks", "Lead", "Clips"}), beat, 8);
        const juce::Colour colour = picture().getPixelAt(place.x, place.y);
        return colour.getRed() > 1.4 * colour.getGreen();
    };
    session.editTrack("Empty", "lead", [](Track& lead) { lead.clips.clear(); });
    session.selectTrack("lead");
    press('r');
    CHECK(track("lead").input.armed);
    CHECK(find<Button>({"Transport", "Record"}).getToggleState());
    waitUntil([this] { return session.status().position > Beats{0.8}; });
    CHECK(isRedAt(0.4));
    CHECK_FALSE(isRedAt(15.4));

    click({"Transport", "Record"});
    waitUntil([this] { return !workspace.recorder().isBusy(); });
    CHECK(session.status().playing);
    CHECK_FALSE(isRedAt(0.4));
    CHECK_FALSE(find<Button>({"Transport", "Record"}).getToggleState());
}

TEST_CASE_METHOD(WindowRig,
                 "A track is armed from its header or its strip and its input is set in the inspector") {
    click({"Tracks", "Voice", "Arm for recording"});
    CHECK(track("voice").input.armed);
    click({"Mixer", "Voice", "Arm for recording"});
    CHECK_FALSE(track("voice").input.armed);
    CHECK(tryFind({"Tracks", "Hall", "Arm for recording"}) == nullptr);

    session.selectTrack("voice");
    settle();
    choose(find<Chooser>({"Inspector", "Input"}).menu(), "Stereo 1 + 2");
    click({"Inspector", "Monitor"});
    command("Arm");
    CHECK(track("voice").input == TrackInput{.armed = true, .monitor = true, .stereo = true});

    press('r');
    CHECK_FALSE(session.status().playing);
    CHECK(find({"Messages"}).getDescription().contains("no audio input"));
}

TEST_CASE_METHOD(WindowRig, "The punch range is set by keys and on the ruler and leaves the loop alone") {
    juce::Component& ruler = find({"Ruler"});
    const int bottom = ruler.getHeight() - 3;
    drag(atBeat(ruler, 4, bottom), atBeat(ruler, 12, bottom), Keys::altModifier);
    CHECK(project().punch == Region{{Beats{4}, Beats{12}}, true});
    drag(atBeat(ruler, 12, bottom), atBeat(ruler, 16, bottom));
    session.playback().seek(Beats{8});
    settle();
    press('i');
    command("Punch");
    CHECK(project().punch == Region{{Beats{8}, Beats{16}}, false});
    CHECK(project().loop == Region{});
}

TEST_CASE_METHOD(WindowRig, "The count-in and the recording offset are settings") {
    choose(view.commands()["Count-in"].submenu(), "Two Bars");
    CHECK(workspace.settings().countInBars == 2);
    command("Audio Settings…");
    find<ValueControl>({"Recording offset"}).enter("-37");
    CHECK(workspace.settings().recordingOffsetFrames == -37);
}

} // namespace stretto::ui
