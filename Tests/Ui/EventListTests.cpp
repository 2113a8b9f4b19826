#include "RollRig.h"

namespace stretto::ui {
namespace {

/// A song from a MIDI file, with the event list open.
class EventListRig : public RollRig {
public:
    EventListRig() {
        Track song = group("song", {part({note(1, 1, 60), note(2.25, 0.5, 64)},
                                         {eventAt(0, "F0 7E 7F 09 01 F7"), eventAt(0, "B2 07 64")}),
                                    midiTrack("other", {note(0, 1, 40)})});
        song.midiFile = MidiOrigin{1, 96, 3};
        show({song});
        click({"Show or hide the event list"});
    }

    EventTable& table() { return find<EventTable>({"Event list", "Events"}); }
    Pixel cell(std::size_t row, EventField field = EventField::data) {
        return view.getLocalPoint(&table(), table().boxOf(row, field).getCentre());
    }
};

} // namespace

TEST_CASE_METHOD(EventListRig, "The event list describes its file and counts in its ticks") {
    CHECK(find<EventList>({"Event list"}).sourceText() ==
          "Format 1 · 96 ticks per quarter · 3 tracks · 3 notes · 2 other events");
    REQUIRE(table().rowCount() == 4);
    CHECK(table().textOf(3, EventField::position) == "1.3.024");
    CHECK(table().textOf(3, EventField::length) == "48");
    command("Event List");
    CHECK_FALSE(tryFind({"Event list"}));
}

TEST_CASE_METHOD(EventListRig, "The event list shares its selection with the notes and deletes it") {
    click(cell(1));
    click(cell(2), 1, shift);
    CHECK(roll().clip.selection() == SequenceSelection{.notes = {0}, .events = {1}});
    press(juce::KeyPress::deleteKey);
    CHECK(*clip().sequence == MidiSequence{{note(2.25, 0.5, 64)}, {eventAt(0, "F0 7E 7F 09 01 F7")}});
    CHECK(table().rowCount() == 2);

    click(at(2.5, 64));
    table().grabKeyboardFocus();
    press(juce::KeyPress::returnKey);
    type("33");
    CHECK(notes() == Notes{note(2.25, 0.5, 64, 33)});
}

TEST_CASE_METHOD(EventListRig, "Select All in the event list takes only what passes its filter") {
    choose(find<Chooser>({"Channel of events"}).menu(), "Channel 3");
    CHECK(table().rowCount() == 3);
    choose(find<Chooser>({"Type of event"}).menu(), "Notes");
    CHECK(table().rowCount() == 2);
    click({"Search events"});
    type("e4");
    CHECK(table().rowCount() == 1);
    press('a', ctrl);
    press(juce::KeyPress::deleteKey);
    CHECK(notes() == Notes{note(1, 1, 60)});
    CHECK(events().size() == 2);
}

TEST_CASE_METHOD(EventListRig, "Values in the event list are typed over and a wrong one changes nothing") {
    click(cell(2), 2);
    type("F#3");
    CHECK(notes().front() == note(1, 1, 54));
    click(cell(1, EventField::position), 2);
    type("2.1.48");
    CHECK(events().back() == eventAt(4.5, "B2 07 64"));

    std::string error;
    workspace.onError = [&](const std::string& text) { error = text; };
    const Project before = project();
    click(cell(3, EventField::value), 2);
    type("200");
    CHECK(error == R"("200" is not a value from 0 to 127)");
    CHECK(project() == before);
}

} // namespace stretto::ui
