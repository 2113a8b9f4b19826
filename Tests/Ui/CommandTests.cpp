#include "Ui/Commands/CommandSearch.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

using Stroke = juce::KeyPress;
constexpr int withCtrl = Keys::commandModifier;
constexpr int withCtrlShift = Keys::commandModifier | Keys::shiftModifier;

std::vector<std::string> namesFound(const juce::String& query, const juce::StringArray& recent = {}) {
    static const std::vector<ListedCommand> commands{{.name = "Save As…", .path = "File", .id = "as"},
                                                     {.name = "Save", .path = "File", .id = "save"},
                                                     {.name = "Freeze", .path = "Track", .isEnabled = false},
                                                     {.name = "Unfreeze", .path = "Track"},
                                                     {.name = "Add Audio Track", .path = "Track"},
                                                     {.name = "Reverb", .path = "Track › Add Effect"},
                                                     {.name = "Étude.mid", .path = "File › Open Recent"}};
    std::vector<std::string> names;
    for (const ListedCommand* command : searchCommands(commands, query, recent))
        names.push_back(command->name);
    return names;
}

std::string firstInPalette(WindowRig& rig) {
    return rig.find<juce::ListBox>({"Commands found"}).getModel()->getNameForRow(0).toStdString();
}

} // namespace

TEST_CASE("A command is found by its initials or a few letters or its menu") {
    using Names = std::vector<std::string>;
    CHECK(namesFound("aat") == Names{"Add Audio Track"});
    CHECK(namesFound("rvrb") == Names{"Reverb"});
    CHECK(namesFound("  REV  effect ") == Names{"Reverb"});
    CHECK(namesFound("recent tude") == Names{"Étude.mid"});
    CHECK(namesFound("save") == Names{"Save", "Save As…"});
    CHECK(namesFound("sav") == Names{"Save As…", "Save"});
    CHECK(namesFound("sav", {"save"}) == Names{"Save", "Save As…"});
    CHECK(namesFound("freeze") == Names{"Unfreeze", "Freeze"});
    CHECK(namesFound("xylophone").empty());
    CHECK(namesFound("").size() == 7);
}

TEST_CASE_METHOD(WindowRig, "The palette runs an item of a submenu and offers it first the next time") {
    press('k', withCtrl);
    type("add compr");
    REQUIRE(track("band").effects.size() == 1);
    CHECK(track("band").effects[0].type == "compressor");
    CHECK_FALSE(tryFind({"Commands"}));

    press('k', withCtrl);
    CHECK(firstInPalette(*this) == "Track › Add Effect › Compressor");
    press(Stroke::downKey);
    CHECK(find<juce::ListBox>({"Commands found"}).getSelectedRow() == 1);
    press(Stroke::upKey);
    press(Stroke::returnKey);
    CHECK(track("band").effects.size() == 2);

    press('k', withCtrl);
    type("output test port");
    CHECK(track("lead").port == "Test port");
    press('k', withCtrl);
    for (const char letter : std::string("recent song"))
        press(letter);
    CHECK_THAT(firstInPalette(*this), Catch::StartsWith("File › Open Recent › song"));
}

TEST_CASE_METHOD(WindowRig, "The palette runs nothing that is disabled and Escape gives the focus back") {
    click({"Tempo"});
    const Project before = project();
    press('k', withCtrl);
    type("redo");
    CHECK(firstInPalette(*this) == "Edit › Redo Ctrl+Shift+Z");
    type("zzz");
    CHECK_FALSE(tryFind({"Commands found"}));
    press(Stroke::escapeKey);
    CHECK_FALSE(tryFind({"Commands"}));
    CHECK(project() == before);
    CHECK(find({"Tempo"}).hasKeyboardFocus(false));
}

TEST_CASE_METHOD(WindowRig, "The sheet of keys has a line for every command with one") {
    press(Stroke::F1Key);
    const juce::StringArray lines = juce::StringArray::fromLines(find({"Table of keys"}).getDescription());
    CHECK(lines.contains("Play or Pause: Space"));
    CHECK(lines.contains(toJuce("Command Palette…: Ctrl+K")));
    for (const CommandMenu& menu : view.commands().menus())
        for (const Command& command : menu.commands)
            CHECK(lines.contains(toJuce(command.name + ": " + command.keyText())) != command.keys.empty());
    CHECK(view.getLocalBounds().contains(find({"Keys"}).getBounds()));
}

TEST_CASE_METHOD(WindowRig, "No first or second key would run two commands in any view") {
    const auto checkKeys = [this] {
        juce::StringArray taken;
        for (const CommandMenu& menu : view.commands().menus())
            for (const Command& command : menu.commands)
                for (const Stroke& key : command.keys) {
                    // The arrows serve whichever view was clicked last, so theirs count only while enabled.
                    if (key.getTextDescription().contains("cursor") && !command.isEnabled())
                        continue;
                    CAPTURE(command.name, key.getTextDescription());
                    CHECK(taken.addIfNotAlreadyThere(key.getTextDescription()));
                }
    };
    session.selectClip({"lead", 0});
    checkKeys();
    press('p');
    click(centreOf(find({"Dock"})));
    press('a', withCtrl);
    REQUIRE(session.dockEditor);
    checkKeys();
}

TEST_CASE_METHOD(WindowRig, "The keys of the transport and the view do what they say") {
    session.playback().seek(Beats{9});
    press(' ');
    CHECK(session.status().playing);
    press(' ');
    CHECK_FALSE(session.status().playing);
    press(Stroke::homeKey);
    CHECK(session.status().position == Beats{0});
    press('l');
    CHECK(project().loop.isActive());

    const auto zoom = [this] { return find<Arrangement>({"Arrangement"}).axis().pixelsPerBeat; };
    press('z');
    const double fitted = zoom();
    turnWheel(atBeat(find({"Tracks", "Hall", "Clips"}), 4, 10), 0.5f, withCtrl);
    CHECK(zoom() > fitted);
    press('z');
    CHECK(zoom() == fitted);
}

TEST_CASE_METHOD(WindowRig, "The keys of editing do what they say") {
    const auto clipCount = [this] { return track("voice").clips.size(); };
    session.selectClip({"voice", 0});
    session.playback().seek(Beats{12});
    settle();
    press('s');
    CHECK(clipCount() == 2);
    session.selectClip({"voice", 1});
    press('d', withCtrl);
    CHECK(clipCount() == 3);
    press(Stroke::deleteKey);
    CHECK(clipCount() == 2);
    press('z', withCtrl);
    CHECK(clipCount() == 3);
    press('z', withCtrlShift);
    CHECK(clipCount() == 2);

    session.selectClip({"voice", 0});
    press('x', withCtrl);
    CHECK(clipCount() == 1);
    press('v', withCtrl);
    CHECK(clipCount() == 2);
    session.selectClips({{"voice", 0}, {"voice", 1}});
    press('c', withCtrl);
    press('v', withCtrl);
    CHECK(clipCount() == 4);
    press('a', withCtrl);
    CHECK(session.selectedClips().size() == 5);

    session.selectTrack("voice");
    press('g', withCtrl);
    CHECK(session.track("voice").depth == 2);
    press('g', withCtrlShift);
    CHECK(session.track("voice").depth == 1);
    session.selectTrack("voice");
    session.toggleSelected("hall");
    press('m', Keys::altModifier);
    CHECK((track("voice").mute && track("hall").mute && !track("band").mute));
}

TEST_CASE_METHOD(WindowRig, "The keys of the File menu do what they say") {
    for (const auto& [key, sheet] : {std::pair{'o', "Open"}, {'i', "Import"}, {'e', "Export…"}}) {
        press(key, withCtrl);
        CHECK(tryFind({"Sheets", sheet}));
        press(Stroke::escapeKey);
    }
    press('l');
    press('s', withCtrl);
    waitUntil([this] { return !workspace.document().hasUnsavedChanges(); });
    CHECK(openFile(folder / "song.stretto").project.loop.isActive());
    press('n', withCtrl);
    CHECK(project().tracks().empty());
    press('q', withCtrl);
    CHECK(hasQuit);
}

} // namespace stretto::ui
