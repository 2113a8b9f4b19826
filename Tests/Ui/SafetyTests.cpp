#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "Model/Edits.h"
#include "Model/TrackTree.h"
#include "Support/Saving.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

struct SafetyRig : WindowRig {
    void solo() {
        session.editTrack("Solo", "voice", [](Track& voice) { voice.solo = true; });
    }

    void waitFor(std::string_view name) {
        waitUntil([&] { return tryFind({name}); });
    }

    void waitUntilSaved() {
        waitUntil([this] { return !workspace.document().hasUnsavedChanges(); });
    }

    int rowCount() { return find<juce::ListBox>({"List"}).getModel()->getNumRows(); }
    std::vector<LeftWork> leftWork() { return findLeftWork(workspace.recovery().root()); }
    static bool isSoloedIn(const Path& file) { return findTrack(openFile(file).project, "voice")->solo; }

    void leaveWork(const std::string& name, const Path& file = {}) {
        RecoveryFolder::create(workspace.recovery().root())->write({{.name = name}, file, "0"});
    }

    Path song = folder / "song.stretto";
};

} // namespace

TEST_CASE_METHOD(SafetyRig, "Saving over another's changes asks and each answer does as it says") {
    solo();
    saveProject({.name = "Theirs"}, song);
    command("Save");
    waitFor("The file has changed");
    click({"The file has changed", "Cancel"});
    CHECK(openFile(song).project.name == "Theirs");

    command("Save");
    waitFor("The file has changed");
    SECTION("a copy") {
        click({"Save a Copy…"});
        click({"Save the project as", "Save"});
        waitUntilSaved();
        CHECK(isSoloedIn(folder / "song copy.stretto"));
        CHECK(openFile(song).project.name == "Theirs");
    }
    SECTION("overwritten") {
        click({"Overwrite"});
        waitUntilSaved();
        CHECK(isSoloedIn(song));
        const juce::PopupMenu earlier = view.commands()["Open Earlier Save"].submenu();
        juce::PopupMenu::MenuItemIterator items(earlier);
        REQUIRE(items.next());
        items.getItem().action();
        waitUntil([this] { return project().name == "Theirs"; });
    }
}

TEST_CASE_METHOD(SafetyRig, "A save that fails on the way out says why and does not quit") {
    solo();
    std::filesystem::remove(song);
    std::filesystem::create_directory(song);
    command("Quit");
    click({"Save your changes?", "Save"});
    waitFor("The project was not saved");
    CHECK_FALSE(hasQuit);

    click({"The project was not saved", "Save As…"});
    type("rescued");
    waitUntil([this] { return hasQuit; });
    CHECK(isSoloedIn(folder / "rescued.stretto"));
}

TEST_CASE_METHOD(SafetyRig, "Changes that are not to be saved leave nothing to recover") {
    solo();
    workspace.recovery().flush();
    command("New");
    click({"Don't Save"});
    CHECK(project().tracks().empty());
    CHECK(std::filesystem::is_empty(workspace.recovery().root()));
}

TEST_CASE_METHOD(SafetyRig, "Left work can be kept for later or discarded or recovered") {
    const Path damaged = folder.write("settings/recovery/old/work.stretto", "{");
    last_write_time(damaged, last_write_time(damaged) - std::chrono::hours(50));
    leaveWork("Nocturne", folder / "Nocturne.stretto");
    command("Recover Work…");
    CHECK(rowCount() == 2);
    click({"Later"});
    CHECK(leftWork().size() == 2);

    command("Recover Work…");
    find<juce::ListBox>({"List"}).selectRow(1);
    CHECK_FALSE(find({"Recover"}).isEnabled());
    click({"Discard…"});
    press(juce::KeyPress::returnKey);
    CHECK(exists(damaged));
    click({"Discard this work?", "Discard"});
    CHECK_FALSE(exists(damaged));

    press(juce::KeyPress::returnKey);
    waitUntil([this] { return view.windowTitle() == "Nocturne* - Stretto"; });
}

TEST_CASE_METHOD(SafetyRig,
                 "The banner leads to what is missing and one file located relinks its neighbours") {
    std::filesystem::create_directory(folder / "found");
    for (const char* name : {"found/a.wav", "found/B.WAV"})
        std::filesystem::copy(folder / "take.wav", folder / name);
    workspace.open(folder.write("gaps.stretto", R"({"version": 1, "tracks": [
        {"id": "voice", "type": "audio", "clips": [{"file": "D:\\Takes\\a.wav"}, {"start": 8, "file": "D:\\Takes\\b.wav"}]},
        {"type": "midi", "name": "Strings", "port": "Attic synth"}]})"));
    const auto waitForBanner = [this](const juce::String& text) {
        waitUntil([&] { return tryFind({"Messages"}) && find({"Messages"}).getDescription() == text; });
    };
    waitForBanner("Missing: 2 audio files, 1 MIDI port");
    waitUntil([this] { return !session.playback().isPreparing(); });
    settle();
    CHECK_FALSE(tryFind({"Show the next message"}));
    click({"Messages", "Show the details"});
    CHECK(rowCount() == 3);

    click({"Locate…"});
    type(song.string());
    click({"That file cannot take its place", "Close"});
    click({"Locate…"});
    type((folder / "found/a.wav").string());
    waitForBanner("Missing: 1 MIDI port");
    settle();
    CHECK(rowCount() == 1);
    CHECK(track("voice").clips[1].audio()->file == folder / "found/B.WAV");
    workspace.document().undo();
    CHECK_FALSE(workspace.document().hasUnsavedChanges());
}

TEST_CASE_METHOD(SafetyRig, "A missing file that is put back is found by looking again") {
    std::filesystem::rename(folder / "take.wav", folder / "away.wav");
    command("Missing Things…");
    waitFor("List");
    std::filesystem::rename(folder / "away.wav", folder / "take.wav");
    click({"Look Again"});
    waitUntil([this] { return !tryFind({"List"}) && !tryFind({"Messages"}); });
}

TEST_CASE_METHOD(SafetyRig,
                 "Collecting an untitled project asks where and leaves a saved and complete folder") {
    const TemporaryFolder elsewhere;
    workspace.replaceSong(project(), {});
    command("Collect Files");
    type((elsewhere / "Tour").string());
    waitFor("Files collected");
    waitUntilSaved();
    CHECK(findTrack(openFile(elsewhere / "Tour.stretto").project, "voice")->clips[0].audio()->file ==
          elsewhere / "Tour audio/take.wav");
    CHECK(readFile(elsewhere / "Tour audio/take.wav") == readFile(folder / "take.wav"));
    CHECK(workspace.document().history().undoName() == "Collect Files");
}

} // namespace stretto::ui
