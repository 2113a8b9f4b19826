#include "Model/Sequences/LaneEdits.h"
#include "Model/Sequences/NoteIndex.h"
#include "Support/Property.h"
#include "Support/Songs.h"

namespace stretto {
namespace {

using namespace test;
using NoteList = std::vector<Note>;
using EventRun = std::vector<SequenceEvent>;

constexpr Interval<Beats> twoBars{Beats{0}, Beats{8}};

const MidiClip& editedClip(const Outcome& outcome) {
    return *findClip(outcome.project, {"part"})->midi();
}

MidiSequence someNotes() {
    MidiSequence sequence;
    for (int count = *rc::gen::inRange(0, 40); count > 0; --count)
        sequence.notes.push_back(noteAt(*rc::gen::inRange(0, 32) / 4.0, *rc::gen::inRange(0, 12) / 4.0,
                                        *rc::gen::inRange(60, 64), 0, count));
    sequence.sort();
    return sequence;
}

} // namespace

TEST_CASE("Moving any notes keeps the sequence in order and the selection on them") {
    checkProperty([] {
        const MidiSequence before = someNotes();
        ItemIndices chosen = everyIndex(before.notes.size());
        std::erase_if(chosen, [](std::size_t) { return *rc::gen::arbitrary<bool>(); });
        const Beats distance{*rc::gen::inRange(-8, 8) / 2.0};
        const SequenceEdit edit =
            withNotesChanged(before, chosen, NoteChange{distance, distance, 12}, twoBars);

        NoteList expected = before.notes;
        for (const std::size_t index : chosen) {
            expected[index].start += distance;
            expected[index].pitch += 12;
        }
        RC_ASSERT(std::ranges::is_permutation(edit.sequence.notes, expected));
        RC_ASSERT(std::ranges::is_sorted(edit.sequence.notes, {}, &Note::start));
        RC_ASSERT(edit.selection.notes.size() == chosen.size());
        for (const std::size_t index : edit.selection.notes)
            RC_ASSERT(edit.sequence.notes[index].pitch >= 72);
    });
}

TEST_CASE("A change of notes stops at their shortest and at the ends of time and the keyboard") {
    const Note note = noteAt(2, 1, 120);
    CHECK(NoteChange{.end = Beats{-5}, .shortest = Beats{0.25}}(note) == noteAt(2, 0.25, 120));
    CHECK(NoteChange{.start = Beats{5}, .shortest = Beats{0.25}}(note) == noteAt(2.75, 0.25, 120));
    const NoteArea area = areaOfNotes({{note}}, {0});
    CHECK(NoteChange{Beats{-9}, Beats{-9}, 12}.limitedFor(area, Beats{0})(note) == noteAt(0, 1, 127));
    CHECK(NoteChange{.start = Beats{-9}}.limitedFor(area, Beats{0})(note) == noteAt(0, 3, 120));
    CHECK_THROWS_WITH(withNotesTransposed({{note}}, {0}, 12),
                      "a note would go above G9, where MIDI's keys end");
}

TEST_CASE("Quantising goes by the bars in which a note is heard") {
    const MeterMap meter({{Beats{0}, 3, 8}});
    const SequenceGrid quarters{meter, {}, Beats{1}};
    CHECK(quantisedNote(noteAt(1.4, 0.75, 60), quarters, false) == noteAt(1.5, 0.75, 60));
    CHECK(quantisedNote(noteAt(1.4, 0.1, 60), quarters, true) == noteAt(1.5, 1, 60));

    // Heard at 0.5 + 1.25 / 2 = 1.125, which goes to 1.
    const MeterMap common;
    CHECK(quantisedNote(noteAt(1.25, 3.5, 60), {common, {Beats{0.5}, 2}, Beats{1}}, true) ==
          noteAt(1, 4, 60));
}

TEST_CASE("A repeat begins after whole bars or beats or cells") {
    const MeterMap meter;
    const SequenceGrid grid{meter, {}, Beats{0.25}};
    CHECK(repeatDistance({Beats{0}, Beats{3.75}}, grid) == Beats{4});
    CHECK(repeatDistance({Beats{1}, Beats{2.5}}, grid) == Beats{2});
    CHECK(repeatDistance({Beats{1}, Beats{1.5}}, grid) == Beats{0.5});
    CHECK(repeatDistance({Beats{1}, Beats{1}}, grid) == Beats{0.25});
}

TEST_CASE("A clip grows by bars to hold what is added and keeps its set-up first") {
    Track part = midiTrack("part", {noteAt(0, 4, 60)}, {eventAt(0, "C0 28"), eventAt(1, "B0 07 40")});
    part.clips[0].start = Beats{8};
    const Project song = songOf({part});
    const auto drawnAt = [&](double beat) {
        return withSequenceEdited(
            song, {"part"},
            withItemsPasted(*part.clips[0].midi()->sequence, {{noteAt(0, 1, 62)}}, Beats{beat}, 0));
    };
    CHECK(editedClip(drawnAt(3)).length == Beats{4});
    CHECK(editedClip(drawnAt(4)).length == Beats{8});

    const Outcome earlier = drawnAt(-3);
    CHECK(findClip(earlier.project, {"part"})->start == Beats{4});
    CHECK(editedClip(earlier) == MidiClip{Beats{8}, Beats{0},
                                          MidiSequence{{noteAt(1, 1, 62), noteAt(4, 4, 60)},
                                                       {eventAt(0, "C0 28"), eventAt(5, "B0 07 40")}}});
}

TEST_CASE("A note on a track with no clip makes one of the bar in which it is heard") {
    const Project song = songOf({group("fast", {{.id = "part", .type = TrackType::midi}}, {.speed = 2})});
    const Outcome made =
        withSequenceEdited(song, {"part"}, withItemsPasted({}, {{noteAt(0, 1, 60)}}, Beats{10}, 3));
    CHECK(findClip(made.project, {"part"})->start == Beats{8});
    CHECK(editedClip(made) == MidiClip{Beats{8}, Beats{0}, MidiSequence{{noteAt(2, 1, 60, 3)}}});
}

TEST_CASE("Editing notes that a trim has hidden does not bring them back") {
    const MidiSequence sequence{{noteAt(0, 1, 60), noteAt(12, 1, 60)}};
    const NoteChange later{Beats{8}, Beats{8}};
    CHECK_FALSE(withNotesChanged(sequence, {0, 1}, later, twoBars).reach);
    CHECK(withNotesChanged(sequence, {0}, later, twoBars).reach == Interval{Beats{8}, Beats{9}});
}

TEST_CASE("Only a change of its notes parts a clip from its notation") {
    Track part = midiTrack("part", {noteAt(0, 1, 60)});
    std::get<MidiClip>(part.clips[0].content).notation = std::string("c4");
    const MidiSequence& sequence = *part.clips[0].midi()->sequence;
    const Outcome moved = withSequenceEdited(songOf({part}), {"part"}, withNotesTransposed(sequence, {0}, 1));
    CHECK(moved.losses.size() == 1);
    CHECK_FALSE(editedClip(moved).notation);

    const Outcome bent =
        withSequenceEdited(songOf({part}), {"part"},
                           withControlDrawn(sequence, {MidiKind::pitchBend}, 0, {Beats{0}, 64}, Beats{1}));
    CHECK(bent.losses.empty());
    CHECK(editedClip(bent).notation);
}

TEST_CASE("A selection follows its items into another state of the sequence") {
    const MidiSequence before{{noteAt(0, 1, 60), noteAt(1, 1, 62), noteAt(1, 1, 64)}};
    const MidiSequence after{{noteAt(0, 1, 48), noteAt(0.5, 1, 50), noteAt(1, 1, 62), noteAt(1, 1, 64)}};
    CHECK(selectionCarriedOver(before, {.notes = {0, 2}}, after).notes == ItemIndices{3});
}

TEST_CASE("The index of notes finds what looking at each would") {
    checkProperty([] {
        const Shared<MidiSequence> sequence = someNotes();
        const NoteIndex index(sequence);
        const Beats start{*rc::gen::inRange(0, 32) / 4.0};
        const Interval span{start, start + Beats{0.5}};
        ItemIndices touching;
        int loudest = 0;
        for (std::size_t each = 0; each < sequence->notes.size(); ++each) {
            const Note& note = sequence->notes[each];
            if (note.pitch == 61 && note.start < span.end && (note.end() > start || note.start == start))
                touching.push_back(each);
            if (span.contains(note.start))
                loudest = std::max<int>(loudest, note.velocity);
        }
        std::array<std::uint8_t, 3> slices{};
        index.markSlices(61, start - Beats{1}, Beats{0.5}, {}, slices);
        RC_ASSERT(index.find({span, 61, 61}) == touching);
        RC_ASSERT(slices[2] == (touching.empty() ? 0 : 1));
        RC_ASSERT(index.loudestIn(span) == loudest);
    });
}

TEST_CASE("A stroke replaces the part of itself that it goes back over") {
    ValueStroke stroke(Beats{0}, 0);
    stroke.lineTo(Beats{2}, 100);
    stroke.lineTo(Beats{4}, 20);
    stroke.lineTo(Beats{1}, 50);
    CHECK(stroke.valueAt(Beats{2}) == Approx(40));
    const MidiSequence notes{{noteAt(0, 1, 60), noteAt(1, 1, 60), noteAt(4, 1, 60)}};
    CHECK(withVelocitiesDrawn(notes, {0, 1}, stroke).sequence.notes ==
          NoteList{noteAt(0, 1, 60, 0, 1), noteAt(1, 1, 60, 0, 50), noteAt(4, 1, 60)});
}

TEST_CASE("Drawing and erasing a control touch only its own events under the stroke") {
    const MidiSequence sequence{.events = {eventAt(0, "B0 01 7F"), eventAt(1.5, "B0 01 70"),
                                           eventAt(1.5, "B1 01 70"), eventAt(2, "B0 07 64")}};
    const LaneKind modulation{MidiKind::controller, cc::modulation};
    ValueStroke ramp(Beats{1}, 0);
    ramp.lineTo(Beats{3}, 32);
    CHECK(withControlDrawn(sequence, modulation, 0, ramp, Beats{1}).sequence.events ==
          EventRun{eventAt(0, "B0 01 7F"), eventAt(1, "B0 01 00"), eventAt(1.5, "B1 01 70"),
                   eventAt(2, "B0 07 64"), eventAt(2, "B0 01 10"), eventAt(3, "B0 01 20")});
    CHECK(withControlErased(sequence, modulation, 0, twoBars).sequence.events ==
          EventRun{eventAt(1.5, "B1 01 70"), eventAt(2, "B0 07 64")});

    ramp.lineTo(Beats{4}, 90);
    CHECK(withControlDrawn({}, {MidiKind::controller, cc::sustain}, 2, ramp, Beats{1}).sequence.events ==
          EventRun{eventAt(1, "B2 40 00"), eventAt(4, "B2 40 7F")});
}

} // namespace stretto
