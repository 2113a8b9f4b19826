#include "App/TypedClips.h"
#include "Notation/Score.h"
#include "RollRig.h"

namespace stretto::ui {

using Heard = std::vector<std::string>;

TEST_CASE_METHOD(RollRig, "Notes are drawn on the grid and on the clip's channel") {
    click(at(6.4, 62));
    CHECK(notes().back() == note(6, 0.5, 62));
    drag(at(8.1, 65), at(9.9, 65));
    CHECK(notes().back() == note(8, 2, 65));
    click(at(11.2, 65), 1, shift);
    CHECK(notes().back().start.value == Approx(11.2).margin(0.02));
    CHECK(notes().back().length == Beats{2});

    click(at(15.1, 60));
    CHECK(clip().length == Beats{20});
    press('z', ctrl);
    CHECK(clip().length == Beats{16});
    CHECK(notes().size() == 6);
}

TEST_CASE_METHOD(RollRig, "Notes are moved and copied and resized by dragging") {
    drag(at(1.5, 60), at(6.6, 62));
    CHECK(notes() == Notes{note(2, 1, 64), note(4, 1, 67), note(6, 1, 62)});
    drag(at(6.5, 62), at(8.5, 61), Keys::altModifier);
    CHECK(notes() == Notes{note(2, 1, 64), note(4, 1, 67), note(6, 1, 62), note(8, 1, 61)});
    drag(at(8.97, 61), at(10.4, 66));
    CHECK(notes().back() == note(8, 2.5, 61));
    drag(at(8.03, 61), at(14, 61));
    CHECK(notes().back() == note(10, 0.5, 61));
    drag(at(2.5, 64), at(2.7, 64), shift);
    CHECK(notes().front().start.value == Approx(2.2).margin(0.02));

    // Off the grid, it can still change only its pitch.
    const Beats start = notes().front().start;
    drag(at(2.7, 64), at(2.75, 65));
    CHECK(notes().front() == note(start.value, 1, 65));
}

TEST_CASE_METHOD(RollRig, "Notes are erased by a sweep or the eraser or a double-click") {
    rightDrag(at(1.2, 60), at(2.8, 64));
    CHECK(notes() == Notes{note(4, 1, 67)});
    press('z', ctrl);
    click(at(2.5, 64), 2);
    CHECK(notes() == Notes{note(1, 1, 60), note(4, 1, 67)});
    click(at(8.2, 64), 2);
    CHECK(notes().size() == 3);
    click({"Erase tool"});
    drag(at(3, 67), at(6, 67));
    CHECK(notes() == Notes{note(1, 1, 60), note(8, 0.5, 64)});
}

TEST_CASE_METHOD(RollRig, "Notes are selected by a box or by clicks") {
    drag(at(0.5, 59), at(2.2, 65), ctrl);
    CHECK(selected() == ItemIndices{0, 1});
    click(at(4.5, 67), 1, shift);
    click(at(1.5, 60), 1, ctrl);
    CHECK(selected() == ItemIndices{1, 2});
    drag(at(2.5, 64), at(3.5, 63));
    CHECK(notes() == Notes{note(1, 1, 60), note(3, 1, 63), note(5, 1, 66)});
    press(juce::KeyPress::escapeKey);
    CHECK(selected().empty());

    press('2');
    drag(at(7, 67), at(3.5, 62));
    CHECK(selected() == ItemIndices{1, 2});
    click(at(8, 62));
    CHECK(selected().empty());
    CHECK(notes().size() == 3);
}

TEST_CASE_METHOD(RollRig, "The Edit menu acts on notes once the piano roll has been clicked") {
    click(at(1.5, 60));
    press('a', ctrl);
    press('d', ctrl);
    CHECK(Notes(notes().begin() + 3, notes().end()) == Notes{note(5, 1, 60), note(6, 1, 64), note(8, 1, 67)});
    press('x', ctrl);
    CHECK(notes().size() == 3);

    click({at(14, 60).x, centreOf(find({"Bars"})).y});
    waitUntil([this] { return session.status().position == Beats{14}; });
    press('v', ctrl);
    CHECK(notes().back() == note(17, 1, 67));
    CHECK(clip().length == Beats{20});
    press(juce::KeyPress::deleteKey);
    CHECK(notes().size() == 3);
    press('z', ctrl);
    CHECK(selected() == ItemIndices{3, 4, 5});

    press('p');
    CHECK_FALSE(session.dockEditor);
}

TEST_CASE_METHOD(RollRig, "The arrow keys nudge and transpose the selected notes") {
    click(at(1.5, 60));
    press(juce::KeyPress::upKey);
    press(juce::KeyPress::downKey, shift);
    press(juce::KeyPress::rightKey, shift);
    for (int count = 0; count < 3; ++count)
        press(juce::KeyPress::leftKey);
    CHECK(notes() == Notes{note(0, 1.5, 49), note(2, 1, 64), note(4, 1, 67)});
    CHECK(roll().visibleArea().lowest <= 49);
    CHECK(track("part").clips[0].start == Beats{0});

    const Notes before = notes();
    click(atBeat(find({"Tracks", "part", "Clips"}), 8, 36));
    press(juce::KeyPress::rightKey);
    CHECK(track("part").clips[0].start == Beats{0.5});
    CHECK(notes() == before);
}

TEST_CASE_METHOD(RollRig, "A selected clip is quantised and transposed from the menu") {
    show({part({note(0.9, 0.7, 60), note(2.2, 0.1, 64)})});
    session.selectClip({"part"});
    press('m');
    command("Quantise");
    CHECK(notes() == Notes{note(1, 0.7, 60), note(2.25, 0.1, 64)});
    choose(view.commands()["Quantise To"].submenu(), "1/4");
    command("Quantise Starts and Ends");
    choose(view.commands()["Transpose"].submenu(), "Up 7 Semitones");
    CHECK(notes() == Notes{note(1, 1, 67), note(2, 1, 71)});
}

TEST_CASE_METHOD(RollRig, "The piano roll shows a clip where a transformed metatrack plays it") {
    Track trimmed = part({note(0, 1, 60), note(2, 1, 64)});
    trimmed.clips[0].start = Beats{1};
    std::get<MidiClip>(trimmed.clips[0].content).offset = Beats{2};
    show({group("slow", {trimmed}, {Beats{4}, 0.5, 7})});

    // The sequence's beat b is heard at 4 + 2 * (b - 1).
    click(at(10.2, 62));
    CHECK(notes().back() == note(4, 0.25, 62));

    roll().scrollBy(-1000, 0);
    roll().reveal(notes().front());
    const juce::Image shown = picture();
    const auto brightnessAt = [&](Pixel place) { return shown.getPixelAt(place.x, place.y).getBrightness(); };
    CHECK(brightnessAt(at(7.6, 64)) > 0.6f);
    CHECK(brightnessAt(at(3.6, 60)) == Approx(0.4).margin(0.15));
}

TEST_CASE_METHOD(RollRig, "Drawing on an empty track makes a clip and other tracks show no notes") {
    show({{.id = "part", .type = TrackType::midi}, busTrack("bus")});
    click(at(5.1, 62));
    CHECK(track("part").clips.at(0).start == Beats{4});
    click(at(1.1, 64));
    CHECK(track("part").clips.at(0).start == Beats{0});
    CHECK(notes() == Notes{noteAt(1, 0.5, 64, 0, 96), noteAt(5, 0.5, 62, 0, 96)});

    session.selectTrack("bus");
    settle();
    CHECK_FALSE(tryFind({"Piano roll", "Notes"}));
    CHECK_FALSE(session.dockEditor);
}

TEST_CASE_METHOD(RollRig, "The piano roll follows the playhead through a clip and into the next") {
    Track twice = part({note(1, 1, 60)});
    twice.clips.push_back(twice.clips[0]);
    twice.clips[1].start = Beats{32};
    show({twice});
    roll().zoomTime(8, 0);
    for (const double beat : {12.0, 40.0}) {
        session.playback().seek(Beats{beat});
        waitUntil([&] { return session.status().position == Beats{beat}; });
        CHECK(roll().clip.ref().index == (beat < 32 ? 0 : 1));
        CHECK(roll().visibleArea().span.contains(Beats{std::fmod(beat, 32)}));
    }
}

TEST_CASE_METHOD(RollRig, "The piano roll shows where a metatrack clip has got to in its notes") {
    Track entry{.id = "entry",
                .clips = {{Beats{32}, MetatrackClip{.metatrack = "theme", .shape = {.speed = 2}}}}};
    show({group("theme", {part({note(1, 1, 60)})}), entry});
    session.playback().seek(Beats{35});
    waitUntil([this] { return session.status().position == Beats{35}; });
    CHECK(picture().getPixelAt(at(6, 62).x, at(6, 62).y) == theme::accent);
}

TEST_CASE_METHOD(RollRig, "The piano roll zooms at the pointer and scrolls under a drag") {
    const Pixel place = at(4.5, 67);
    const int span = at(5.5, 67).x - place.x;
    const int rowHeight = roll().keys().rowHeight();
    turnWheel(place, 0.5f, ctrl);
    turnWheel(place, 0.5f, Keys::altModifier);
    CHECK(at(4.5, 67).getDistanceFrom(place) <= 2);
    CHECK(at(5.5, 67).x - place.x == Approx(2 * span).margin(2));
    CHECK(roll().keys().rowHeight() > rowHeight);

    const Beats edge = roll().visibleArea().span.end;
    hold(place, {view.getWidth() - 2, place.y});
    passFrames(60);
    sendMouse({view.getWidth() - 2, place.y}, {});
    CHECK(notes().back().start > edge + Beats{1});
}

TEST_CASE_METHOD(RollRig, "Auditioned notes all end even when the piano roll closes in a drag") {
    click({centreOf(find({"Keyboard"})).x, at(0, 62).y});
    CHECK(heard == Heard{"92 3E 60"});
    passFrames(10);
    CHECK(heard == Heard{"92 3E 60", "82 3E 40"});

    heard.clear();
    hold(at(1.5, 60), at(1.5, 61));
    passFrames(10);
    CHECK(heard == Heard{"92 3C 60", "82 3C 40", "92 3D 60"});
    press('p');
    CHECK(heard.back() == "82 3D 40");
    sendMouse({}, {});
    CHECK(notes().front() == note(1, 1, 60));
}

TEST_CASE_METHOD(RollRig, "A key of the piano roll is heard through its track until the view closes") {
    Track synth = part({note(1, 1, 60)});
    synth.instrument = sineSynth();
    show({synth});
    // Opened again, it plays to the engine and not to the rig.
    press('p');
    press('p');
    const Pixel key(centreOf(find({"Keyboard"})).x, at(0, 62).y);
    waitUntil([&] {
        sendMouse(key, {});
        sendMouse(key, Keys::leftButtonModifier);
        return session.levels("part").peak[0] > -40;
    });
    press('p');
    waitUntil([this] { return session.levels("part").peak[0] < -60; });
    sendMouse(key, {});
}

TEST_CASE_METHOD(RollRig, "A drag of notes is dropped by Escape or by an undo") {
    click(at(8.1, 62));
    hold(at(1.5, 60), at(6.5, 60));
    press(juce::KeyPress::escapeKey);
    sendMouse(at(6.5, 60), {});
    hold(at(8.25, 62), at(10, 62));
    press('z', ctrl);
    sendMouse(at(10, 62), {});
    CHECK(notes() == Notes{note(1, 1, 60), note(2, 1, 64), note(4, 1, 67)});
}

TEST_CASE_METHOD(RollRig, "Editing typed notes asks first and detaches the text in the same step") {
    Track typed = part({note(1, 1, 60)});
    std::get<MidiClip>(typed.clips[0].content).notation = std::string("r4 c4");
    show({typed});
    click(at(4.1, 62));
    click({"Cancel"});
    CHECK(clip() == *typed.clips[0].midi());

    click(at(4.1, 62));
    click({"Go On"});
    CHECK_FALSE(clip().notation);
    CHECK(selected() == ItemIndices{1});
    press('z', ctrl);
    CHECK(clip() == *typed.clips[0].midi());
}

TEST_CASE_METHOD(RollRig, "A typed clip keeps its chosen instrument and channel when it is typed again") {
    const auto retype = [this](const std::string& text) {
        const notation::Score score = notation::readScore(text);
        session.edit("Type",
                     [&](const Project& before) { return withTypedText(before, {"part"}, text, &score); });
    };
    retype("1 2 3 4");
    choose(instrumentMenu(session, "part"), "Cello");
    choose(midiChannelMenu(session, "part"), "Channel 5");
    CHECK(clip().notation);
    retype("5 4 3 2");
    CHECK(notes().front().channel == 4);
    CHECK(events() == Events{eventAt(0, "C4 2A")});
}

TEST_CASE_METHOD(RollRig, "Velocities and controllers are drawn and ramped and erased in lanes") {
    const auto inLane = [this](std::string_view name, double beat, bool isTop) {
        juce::Component& lane = find({"Lanes", name});
        return Pixel(at(beat, 60).x, view.getLocalPoint(&lane, Pixel(0, isTop ? 1 : lane.getHeight() - 1)).y);
    };
    drag(inLane("Velocity", 1, true), inLane("Velocity", 3, false), Keys::altModifier);
    CHECK(notes()[0].velocity == 127);
    CHECK(notes()[1].velocity == Approx(64).margin(2));
    CHECK(notes()[2].velocity == 96);
    click(at(2.5, 64));
    rightDrag(inLane("Velocity", 0.5, true), inLane("Velocity", 5, true));
    CHECK(notes() == Notes{note(1, 1, 60, 127), note(2, 1, 64), note(4, 1, 67)});

    choose(find<MenuButton>({"Show or hide a lane"}).menu(), "Brightness");
    click(inLane("Brightness", 1.1, true));
    CHECK(events() == Events{eventAt(1, "B2 4A 7F")});
    drag(inLane("Brightness", 4.1, true), inLane("Brightness", 7.9, false), Keys::altModifier);
    CHECK(events().size() > 100);
    CHECK(events().back().message->data2() == 0);
    CHECK(events().back().beat.value == Approx(8).margin(0.04));
    rightDrag(inLane("Brightness", 3, true), inLane("Brightness", 9, true));
    CHECK(events() == Events{eventAt(1, "B2 4A 7F")});
    click({"Hide the Brightness lane"});
    CHECK_FALSE(tryFind({"Brightness"}));
}

TEST_CASE_METHOD(RollRig, "The instrument and the channel are chosen in the piano roll and the inspector") {
    auto& inRoll = find<Chooser>({"Piano roll", "Instrument"});
    CHECK(inRoll.getButtonText() == "Acoustic Grand Piano");
    choose(find<Chooser>({"Inspector", "Instrument"}).menu(), "Cello");
    CHECK(events() == Events{eventAt(0, "C2 2A")});
    CHECK(inRoll.getButtonText() == "Cello");
    choose(find<Chooser>({"Inspector", "MIDI channel"}).menu(), "Channel 5");
    CHECK(events() == Events{eventAt(0, "C4 2A")});
    choose(inRoll.menu(), "Jazz Kit");
    CHECK(notes().front().channel == drumChannel);
    CHECK(roll().clip.isDrums());
}

TEST_CASE_METHOD(RollRig, "Notes too many to draw one by one still show where they are and move together") {
    Notes many;
    for (int count = 0; count < 8000; ++count)
        many.push_back(note(count / 1000.0, 0.001, 60 + count % 2 * 4));
    show({part(many)});
    const auto isInked = [](const juce::Image& shown, Pixel place) {
        return shown.getPixelAt(place.x, place.y).getBrightness() > 0.6f;
    };
    const juce::Image before = picture();
    CHECK(isInked(before, at(3.3, 64)));
    CHECK_FALSE(isInked(before, at(3.3, 62)));
    CHECK_FALSE(isInked(before, at(9.3, 64)));

    click(at(3.3, 60));
    press('a', ctrl);
    hold(at(2.3, 60), at(6.3, 61));
    const juce::Image during = picture();
    CHECK(isInked(during, at(11.3, 65)));
    CHECK_FALSE(isInked(during, at(3.3, 65)));
    CHECK(notes() == many);
    sendMouse(at(6.3, 61), {});
    CHECK(notes().back().pitch == 65);
}

} // namespace stretto::ui
