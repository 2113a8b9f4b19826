#include "Model/Edits.h"
#include "Ui/Notation/NotationPanel.h"
#include "WindowRig.h"

using namespace stretto;
using namespace stretto::ui;
using Catch::Contains;

namespace {

using Press = juce::KeyPress;

/// The window, with the caret in a new typed clip on a new track.
struct Typist : WindowRig {
    Typist() {
        session.selectTrack({});
        command("New Typed Clip");
        typed = *session.selectedClip();
    }

    const MidiClip& clip() const { return *findClip(project(), typed)->midi(); }
    const std::string& text() const { return **clip().notation; }
    NotationEditor& editor() { return find<NotationEditor>({"Melody text"}); }
    NotationPanel& panel() { return *editor().findParentComponentOfClass<NotationPanel>(); }

    std::vector<int> pitches() const {
        std::vector<int> all;
        all.reserve(clip().sequence->notes.size());
        for (const Note& note : clip().sequence->notes)
            all.push_back(note.pitch);
        return all;
    }

    void keyIn(std::string_view keys) {
        for (const char key : keys)
            press(key == '\n' ? Press::returnKey : key);
    }

    void paste(std::string_view pasted) {
        juce::SystemClipboard::copyTextToClipboard(toJuce(pasted));
        press('v', ctrl);
    }

    Pixel leftOf(notation::Place place) {
        const juce::Rectangle<int> box = editor().boxOf(place);
        return view.getLocalPoint(&editor(), Pixel(box.getX() + 1, box.getCentreY()));
    }

    /// Whether a column of a line has a pixel near this colour.
    bool shows(notation::Place place, juce::Colour colour) {
        const juce::Image image = editor().createComponentSnapshot(editor().boxOf(place));
        const auto isNear = [&](juce::Colour other) {
            return std::abs(other.getRed() - colour.getRed()) +
                       std::abs(other.getGreen() - colour.getGreen()) +
                       std::abs(other.getBlue() - colour.getBlue()) <
                   60;
        };
        for (int y = 0; y < image.getHeight(); ++y)
            for (int x = 2; x < image.getWidth() - 2; ++x)
                if (isNear(image.getPixelAt(x, y)))
                    return true;
        return false;
    }

    ClipRef typed;
};

} // namespace

TEST_CASE_METHOD(Typist, "The notes and the length follow the typing and no key is taken for a shortcut") {
    CHECK(track(typed.track).type == TrackType::midi);
    keyIn("S m");
    CHECK(pitches() == std::vector{60, 65});
    CHECK(clip().length == Beats{2});
    keyIn(" n -\nlike fez");
    press(Press::deleteKey, shift);
    CHECK(text() == "S m n -\nlike fez");
    CHECK(clip().length == Beats{4});
    CHECK(clip().sequence->lyrics.back().text == "fez");
    CHECK(dockTab(session) == DockTab::notation);
    CHECK_FALSE(session.playback().status().playing);
    CHECK_FALSE(project().loop.enabled);

    press(Press::escapeKey);
    press('m');
    CHECK(dockTab(session) == DockTab::mixer);
}

TEST_CASE_METHOD(Typist, "An error is underlined in place while the last good notes stay") {
    keyIn("1 2 3");
    CHECK_FALSE(shows({1, 5}, theme::danger));
    press(Press::leftKey);
    keyIn("x ");
    CHECK(text() == "1 2 x 3");
    CHECK(pitches() == std::vector{60, 62, 64});
    CHECK(shows({1, 5}, theme::danger));
    CHECK_FALSE(shows({1, 3}, theme::danger));
    CHECK_THAT(panel().status(), Contains(R"(1:5: "x" is not a note)"));
    CHECK_FALSE(find({"Engrave…"}).isEnabled());

    press(Press::backspaceKey);
    press(Press::backspaceKey);
    keyIn("|: ");
    CHECK(shows({1, 5}, theme::hotSignal));
    CHECK_THAT(panel().status(), Contains("1:5: this repeat"));
}

TEST_CASE_METHOD(Typist, "Typing is undone with the document a line at a time") {
    keyIn("1 2\n3 4");
    press('z', ctrl);
    CHECK(text() == "1 2\n");
    CHECK(pitches() == std::vector{60, 62});
    command("Redo");
    CHECK(editor().draft().text.source() == "1 2\n3 4");
    // With no frame between the undo and the key.
    workspace.document().undo();
    keyIn("5");
    CHECK(text() == "1 2\n5");
    for (int step = 0; step < 4; ++step)
        press('z', ctrl);
    CHECK(findClip(project(), typed) == nullptr);
    CHECK(tryFind({"Melody text"}) == nullptr);
}

TEST_CASE_METHOD(Typist, "Text is selected and cut and pasted by mouse and by key") {
    paste("1 2 3\r\nla di da");
    drag(leftOf({1, 3}), leftOf({1, 5}));
    press('x', ctrl);
    CHECK(text() == "1 3\nla di da");
    press(Press::homeKey);
    command("Paste");
    CHECK(pitches() == std::vector{62, 60, 64});
    click(leftOf({2, 5}), 2);
    keyIn("o");
    press(Press::rightKey, ctrl | shift);
    press(Press::deleteKey);
    CHECK(text() == "2 1 3\nla o");
    press('a', ctrl);
    choose(editor().contextMenu(), "Copy");
    CHECK(juce::SystemClipboard::getTextFromClipboard() == "2 1 3\nla o");
}

TEST_CASE_METHOD(Typist, "A mark typed above a note on the screen lands on that note") {
    paste("\n| सा\tरे गा मा |\n歌 う");
    CHECK(shows({2, 9}, theme::text));
    CHECK_FALSE(shows({2, 8}, theme::text));
    CHECK(shows({3, 2}, theme::signal));
    click(leftOf({2, 11}));
    press(Press::upKey);
    keyIn(".");
    CHECK(text().starts_with("          .\n"));
    CHECK(pitches() == std::vector{60, 62, 76, 65});

    click(leftOf({2, 9}));
    press(Press::rightKey);
    press(Press::backspaceKey);
    CHECK_THAT(text(), Contains("\tर गा"));
}

TEST_CASE_METHOD(Typist, "The sounding note is lit through repeats and a metatrack and typing goes on") {
    keyIn("|: 1 - - - 2 - - - :|");
    session.edit("Group", [&](Project song) {
        Track slow{.type = TrackType::metatrack, .children = {track(typed.track)}};
        slow.transform = {Beats{4}, 1.0 / 16};
        return withTrackAdded(withTrackRemoved(std::move(song), typed.track), slow);
    });
    session.selectClip(typed);
    // The second pass of the second note.
    session.playback().seek(Beats{4 + 12 * 16 + 1});
    click(leftOf({1, 30}));
    press(Press::returnKey, ctrl);
    waitUntil([&] { return shows({1, 12}, theme::soundingNote); });
    CHECK_FALSE(shows({1, 4}, theme::soundingNote));
    keyIn(" 3");
    CHECK(pitches() == std::vector{60, 62, 60, 62, 64});
    CHECK(session.playback().status().playing);
    press(Press::returnKey, ctrl);
    waitUntil([&] { return !shows({1, 12}, theme::soundingNote); });
}

TEST_CASE_METHOD(Typist, "A typed tempo reaches the song only when it is asked for") {
    paste("Tempo: 90\nTime: 3/4\n1 2");
    CHECK(project().tempo->changeAt({}).bpm == 120);
    click({"Use Its Tempo"});
    CHECK(project().tempo->changeAt({}).bpm == 90);
    CHECK(project().meter->barAt({}).meter.numerator == 3);
    CHECK(tryFind({"Use Its Tempo"}) == nullptr);
}

TEST_CASE_METHOD(Typist, "A clip with notes and no text keeps them until a melody is typed over them") {
    typed = {"lead", 0};
    session.selectClip(typed);
    settle();
    CHECK(tryFind({"Melody text"}) == nullptr);
    keyIn("1");
    click({"Type Over the Notes…"});
    click({"Cancel"});
    CHECK_FALSE(clip().notation);
    click({"Type Over the Notes…"});
    click({"Type Over"});
    CHECK(clip().length == Beats{32});
    keyIn("5");
    CHECK(pitches() == std::vector{67});
}

TEST_CASE_METHOD(Typist, "Engrave shows the sheet music and saves a PDF") {
    paste("| 1 2 3 - |");
    click({"Engrave…"});
    click({"Engraving", "Cancel"});
    CHECK(tryFind({"Engraving"}) == nullptr);

    command("Engrave…");
    waitUntil([&] { return tryFind({"Sheet music"}) != nullptr; });
    const juce::Image page = find({"Pages"}).createComponentSnapshot({theme::pageWidth, 150});
    int inkedRows = 0;
    for (int y = 0; y < page.getHeight(); ++y)
        inkedRows += page.getPixelAt(200, y).getBrightness() < 0.9f ? 1 : 0;
    CHECK(inkedRows >= 5);
    CHECK(inkedRows < 50);

    click({"Save PDF…"});
    find<juce::TextEditor>({"File name"}).setText(toJuce((folder / "tune").string()));
    click({"Save the sheet music as", "Save"});
    CHECK(readText(folder / "tune.pdf").starts_with("%PDF-"));
}

TEST_CASE_METHOD(WindowRig, "A dropped melody becomes a track whose text is on show") {
    view.filesDropped({toJuce(folder.write("air.txt", "Air\r\n\r\nC D E\r\n").string())}, 900, 300);
    waitUntil([&] { return project().tracks().size() == 4; });
    session.selectTrack(project().tracks().back()->id);
    command("Notation");
    CHECK(find<NotationEditor>({"Melody text"}).draft().text.source() == "Air\n\nC D E\n");
}

TEST_CASE("The caret steps over whole characters and keeps to the columns") {
    const notation::Draft draft("a…\u00ADरे\t歌b\r\nx");
    std::vector<int> columns;
    Caret caret;
    for (int step = 0; step < 8; ++step) {
        const Caret next = nextCaret(draft.text, caret);
        CHECK(placeOf(draft.text, previousCaret(draft.text, next)) == placeOf(draft.text, caret));
        caret = next;
        columns.push_back(placeOf(draft.text, caret).column);
    }
    CHECK(columns == std::vector{2, 3, 4, 9, 11, 12, 1, 2});
    CHECK(placeOf(draft.text, caretAt(draft, {1, 8})).column == 9);
    CHECK(caretAfterChange("1 रा 3", "1 रे 3").offset == 8);
}
