#include "Media/AudioFileInfo.h"
#include "Support/Saving.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Commands/TrackMenus.h"
#include "WindowRig.h"

#include <random>
#include <set>

namespace stretto::ui {
namespace {

void collectControls(juce::Component& parent,
                     std::vector<juce::Component::SafePointer<juce::Component>>& found) {
    for (juce::Component* child : parent.getChildren()) {
        if (!child->isVisible())
            continue;
        if (dynamic_cast<Button*>(child) || dynamic_cast<ValueControl*>(child))
            found.emplace_back(child);
        collectControls(*child, found);
    }
}

void runAnyItem(const juce::PopupMenu& menu, std::mt19937& random) {
    std::vector<std::function<void()>> actions;
    for (juce::PopupMenu::MenuItemIterator items(menu, true); items.next();)
        if (const auto& item = items.getItem(); item.action && item.isEnabled)
            actions.push_back(item.action);
    if (!actions.empty())
        actions[random() % actions.size()]();
}

} // namespace

TEST_CASE_METHOD(WindowRig, "Space plays and pauses whichever control has the focus") {
    std::vector<juce::Component::SafePointer<juce::Component>> controls;
    collectControls(view, controls);
    REQUIRE(controls.size() > 50);
    const Project before = project();
    for (const auto& control : controls) {
        CAPTURE(control->getTitle());
        CHECK(control->getTitle().isNotEmpty());
        control->grabKeyboardFocus();
        const bool wasPlaying = session.status().playing;
        press(' ');
        CHECK(session.status().playing != wasPlaying);
    }
    CHECK(project() == before);
}

TEST_CASE_METHOD(WindowRig, "A storm of random gestures during playback can all be undone") {
    const Project before = project();
    std::mt19937 random(1);
    const auto below = [&](std::size_t limit) { return static_cast<int>(random() % limit); };
    const auto anywhere = [&] { return Pixel(below(view.getWidth()), 80 + below(view.getHeight() - 80)); };
    const auto anyKeys = [&] {
        return std::array<Keys, 4>{Keys::commandModifier, Keys::shiftModifier}[below(4)];
    };
    const auto chooseAnyOf = [&](const std::vector<Command>& commands) {
        juce::PopupMenu menu;
        addCommands(menu, commands);
        runAnyItem(menu, random);
        press(tryFind({"Go On"}) && below(2) == 0 ? juce::KeyPress::returnKey : juce::KeyPress::escapeKey);
    };
    const auto anyTrack = [&] {
        return session.outline().tracks()[below(session.outline().tracks().size())]->id;
    };

    press(' ');
    for (int step = 0; step < 150; ++step) {
        const Pixel place = anywhere();
        // These would open a menu or a dialog.
        if (!dynamic_cast<MenuButton*>(view.getComponentAt(place)) && !project().tracks().empty()) {
            click(place, 1 + below(2), anyKeys());
            drag(place, anywhere(), anyKeys());
        }
        press(juce::KeyPress::escapeKey);
        press("mezlhppnysu"[below(11)]);
        press("acvdx"[below(5)], Keys::commandModifier);
        press(std::array{juce::KeyPress::leftKey, juce::KeyPress::rightKey, juce::KeyPress::upKey}[below(3)]);
        press(juce::KeyPress::escapeKey);
        if (const TrackId selected = session.selectedTrack(); !selected.empty())
            runAnyItem(below(4) == 0 ? addTrackMenu(session) : trackMenu(session, selected), random);
        press(juce::KeyPress::escapeKey);
        session.toggleSelected(anyTrack());
        chooseAnyOf(selectedTrackCommands(session));
        if (const TrackId player = anyTrack(); !track(player).clips.empty())
            session.selectClip({player, 0});
        chooseAnyOf(selectedClipCommands(session));
        // What is deleted comes back, so that there is always something to work on.
        while (contentEnd(project(), session.audioLengths()) == Beats{0} &&
               workspace.document().history().canUndo())
            workspace.document().undo();
        settle();
        juce::PopupMenu::dismissAllActiveMenus();
        if (step % 10 == 0) {
            picture();
            saveProject(project(), folder / "storm.stretto");
            CHECK_NOTHROW(openFile(folder / "storm.stretto"));
        }
    }

    workspace.cancelRendering();
    int steps = 0;
    for (; workspace.document().history().canUndo(); ++steps) {
        workspace.document().undo();
        settle();
    }
    CHECK(steps > 100);
    CHECK(project() == before);
}

TEST_CASE_METHOD(WindowRig, "No key belongs to two commands") {
    std::set<juce::String> keys;
    for (int index = 0; index < view.commands().getMenuBarNames().size(); ++index) {
        const juce::PopupMenu menu = view.commands().getMenuForIndex(index, {});
        // The arrows go to the arrangement or the piano roll, whichever was clicked last.
        const auto owner = [&](const juce::String& key) {
            const bool isArrow =
                juce::StringArray("Up", "Down", "Left", "Right").contains(key.replace("Shift+", ""));
            return isArrow && view.commands().getMenuBarNames()[index] == "Notes" ? "Piano roll " : "";
        };
        for (juce::PopupMenu::MenuItemIterator items(menu); items.next();)
            if (const juce::String& key = items.getItem().shortcutKeyDescription; key.isNotEmpty())
                CHECK(keys.insert(owner(key) + key).second);
    }
    CHECK(keys.contains("Ctrl+Shift+Z"));
    CHECK(keys.contains("Space"));
}

TEST_CASE_METHOD(WindowRig, "Tempo and meter are typed into the transport bar") {
    click({"Tempo"});
    type("93.5");
    click({"Beats in a Bar"});
    type("7");
    click({"Note Value of a Beat"});
    type("8");
    CHECK(project().tempo->changeAt(Beats{0}).bpm == 93.5);
    CHECK(project().meter->barAt(Beats{0}).span.end == Beats{3.5});
    CHECK(find<Button>({"Sound device"}).getButtonText() == "No sound device");
    click({"Metronome"});
    CHECK(workspace.settings().metronome);
}

TEST_CASE_METHOD(WindowRig, "Quitting asks about unsaved changes") {
    CHECK(view.windowTitle() == "Song - Stretto");
    click({"Tracks", "Voice", "Solo"});
    CHECK(view.windowTitle() == "Song* - Stretto");
    press('q', Keys::commandModifier);
    click({"Save your changes?", "Cancel"});
    CHECK_FALSE(hasQuit);

    press('q', Keys::commandModifier);
    press(juce::KeyPress::returnKey);
    waitUntil([this] { return hasQuit; });
    CHECK(findTrack(openFile(folder / "song.stretto").project, "voice")->solo);
}

TEST_CASE_METHOD(WindowRig, "Save As adds the extension and asks before replacing a file") {
    const Path other = folder.write("other.stretto", "precious");
    press('s', Keys::commandModifier | Keys::shiftModifier);
    type("other");
    CHECK(readText(other) == "precious");
    click({"Replace the file?", "Replace"});
    waitUntil([&] { return workspace.document().file() == other; });
    press(' ');
    CHECK(session.status().playing);
}

TEST_CASE_METHOD(WindowRig,
                 "A file that cannot be read shows a banner and leaves the project and the focus") {
    const Project before = project();
    click({"Tempo"});
    const Pixel middle = view.getLocalBounds().getCentre();
    view.filesDropped({toJuce(folder.write("notes.txt", "not music").string())}, middle.x, middle.y);
    waitUntil([this] { return tryFind({"Messages"}); });
    CHECK(find({"Messages"}).getDescription().contains("notes.txt"));
    CHECK(find({"Tempo"}).hasKeyboardFocus(false));
    CHECK(project() == before);
    click({"Dismiss"});
    CHECK_FALSE(tryFind({"Messages"}));
}

TEST_CASE_METHOD(WindowRig, "Dropped files start where they are dropped") {
    const juce::String take = toJuce((folder / "take.wav").string());
    const Pixel place = atBeat(find({"Tracks", "Hall", "Clips"}), 20.1, 10);
    view.filesDropped({take, take}, place.x, place.y);
    waitUntil([this] { return project().tracks().size() == 5; });
    CHECK(project().tracks().back()->clips.at(0).start == Beats{20});
}

TEST_CASE_METHOD(WindowRig, "A path that is typed into the import dialog is imported") {
    press('i', Keys::commandModifier);
    type((folder / "take.wav").string());
    waitUntil([this] { return project().tracks().size() == 4; });
    CHECK(project().tracks().back()->clips.at(0).audio()->file == folder / "take.wav");
}

TEST_CASE_METHOD(WindowRig, "An import is selected and the next one starts in its folder") {
    create_directory(folder / "loops");
    copy_file(folder / "take.wav", folder / "loops/beat.wav");
    for (const std::string& name : {(folder / "loops/beat.wav").string(), std::string("beat.wav")}) {
        const std::size_t tracks = project().tracks().size();
        press('i', Keys::commandModifier);
        type(name);
        waitUntil([&] { return project().tracks().size() > tracks; });
        CHECK(session.selectedTrack() == project().tracks().back()->id);
    }
}

TEST_CASE_METHOD(WindowRig, "An empty project says what to do and gets tracks from the keys") {
    press('n', Keys::commandModifier);
    CHECK(tryFind({"Getting started"}));
    press('m', Keys::commandModifier);
    press('t', Keys::commandModifier | Keys::shiftModifier);
    CHECK_FALSE(tryFind({"Getting started"}));
    CHECK(project().tracks().at(0)->children.at(0)->type == TrackType::midi);
    press(juce::KeyPress::deleteKey, Keys::shiftModifier);
    CHECK(project().tracks().at(0)->children.empty());
}

TEST_CASE_METHOD(WindowRig, "The export dialog writes the chosen range and reports its peak") {
    drag(atBeat(find({"Ruler"}), 12, 22), atBeat(find({"Ruler"}), 15, 22));
    press('e', Keys::commandModifier);
    choose(find<Chooser>({"Format"}).menu(), "FLAC");
    choose(find<Chooser>({"Range"}).menu(), "The loop");
    choose(find<Chooser>({"Stems"}).menu(), "Also a file for each top-level track");
    click({"Export…"});
    type("mix");
    waitUntil([this] { return tryFind({"Exported"}); });

    CHECK(probeAudioFile(folder / "mix.flac").frames == Frames{72'000});
    CHECK(std::filesystem::is_directory(folder / "mix stems"));
    CHECK_THAT(find({"Exported"}).getChildComponent(0)->getDescription().toStdString(),
               Catch::Contains("Peak: −6.0 dBFS") && Catch::Contains("Clipping: none"));
}

TEST_CASE_METHOD(WindowRig, "A cancelled export leaves no file") {
    press('e', Keys::commandModifier);
    find<ValueControl>({"To"}).enter("600:00");
    click({"Export…"});
    const std::vector<std::string> before = folder.names();
    type("long");
    press(juce::KeyPress::returnKey);
    click({"Exporting long.wav", "Cancel"});
    CHECK(folder.names() == before);
    CHECK_FALSE(tryFind({"Exported"}));
}

TEST_CASE_METHOD(WindowRig, "Audio settings open the device again") {
    click({"Sound device"});
    choose(find<Chooser>({"Device"}).menu(), "Test card");
    choose(find<Chooser>({"Buffer"}).menu(), "64 frames");
    CHECK(devices.lastOpenedWith.audioDevice == "Test card");
    CHECK(devices.lastOpenedWith.blockFrames == 64);
    view.grabKeyboardFocus();
    press(juce::KeyPress::escapeKey);
    CHECK_FALSE(tryFind({"Audio settings"}));
}

} // namespace stretto::ui
