#include "Model/Sequences/NoteEdits.h"

#include "Core/MidiNames.h"

namespace stretto {
namespace {

/// What rounding has left this near to a line or an edge is on it.
constexpr double gridTolerance = 1e-7;

} // namespace

NoteArea areaOfNotes(const MidiSequence& sequence, const ItemIndices& notes) {
    const Note& first = sequence.notes[notes.front()];
    NoteArea area{{first.start, first.end()}, first.pitch, first.pitch};
    for (const std::size_t index : notes) {
        const Note& note = sequence.notes[index];
        area.span.end = std::max(area.span.end, note.end());
        area.lowest = std::min<int>(area.lowest, note.pitch);
        area.highest = std::max<int>(area.highest, note.pitch);
    }
    return area;
}

Note NoteChange::operator()(Note note) const {
    const Beats length = std::max(std::min(note.length, shortest), note.length + (end - start));
    note.start += end == Beats{0} ? note.length - length : start;
    note.length = length;
    note.pitch = static_cast<std::uint8_t>(std::clamp(note.pitch + semitones, 0, midiKeys - 1));
    return note;
}

NoteChange NoteChange::limitedFor(const NoteArea& area, Beats earliest) const {
    const Beats back = std::max(start, std::min(Beats{0}, earliest - area.span.start));
    return {back, end == start ? back : end, std::clamp(semitones, -area.lowest, midiKeys - 1 - area.highest),
            shortest};
}

Interval<Beats> SequenceGrid::cellAt(Beats beat) const {
    const Beats heard = toProject.toOuter(beat) + Beats{gridTolerance};
    const Interval<Beats> bar = meter->barAt(heard).span;
    const double cells = std::floor(std::max(0.0, (heard - bar.start).value / step.value));
    return {toProject.toInner(bar.start + step * cells),
            toProject.toInner(std::min(bar.end, bar.start + step * (cells + 1)))};
}

Beats SequenceGrid::nearest(Beats beat) const {
    const Interval<Beats> cell = cellAt(beat);
    return beat - cell.start < cell.end - beat ? cell.start : cell.end;
}

SequenceEdit withNotesChanged(const MidiSequence& sequence, const ItemIndices& notes,
                              const std::function<Note(Note)>& change, Interval<Beats> window,
                              Originals originals) {
    const SequenceSelection selection{.notes = notes};
    MidiSequence changed = selectedItems(sequence, selection);
    std::optional<Interval<Beats>> reach;
    const bool wereHeard = std::ranges::all_of(changed.notes, [window](const Note& note) {
        return window.contains(note.start + Beats{gridTolerance}) &&
               note.end() - Beats{gridTolerance} <= window.end;
    });
    std::ranges::transform(changed.notes, changed.notes.begin(), change);
    if (wereHeard && !notes.empty())
        reach = spanOfItems(changed);
    SequenceEdit edit = withItemsReplaced(
        sequence, originals == Originals::kept ? SequenceSelection() : selection, std::move(changed));
    edit.reach = reach;
    return edit;
}

SequenceEdit withNotesTransposed(const MidiSequence& sequence, const ItemIndices& notes, int semitones) {
    const NoteChange change{.semitones = semitones};
    if (!notes.empty() && change.limitedFor(areaOfNotes(sequence, notes), {}).semitones != semitones)
        throw Error("a note would go {} {}, where MIDI's keys end", semitones > 0 ? "above" : "below",
                    midiKeyName(semitones > 0 ? midiKeys - 1 : 0));
    return withNotesChanged(sequence, notes, change, {});
}

Note quantisedNote(Note note, const SequenceGrid& grid, bool ends) {
    const Beats end = note.end();
    note.start = grid.nearest(note.start);
    if (ends)
        note.length = std::max(grid.nearest(end), grid.cellAt(note.start).end) - note.start;
    return note;
}

Beats repeatDistance(Interval<Beats> span, const SequenceGrid& grid) {
    constexpr double slack = 1e-3;
    const MeterChange meter = grid.meter->barAt(grid.toProject.toOuter(span.start)).meter;
    const Beats length = span.length() / grid.toProject.speed - Beats{slack};
    Beats unit = std::min(grid.step, meter.pulseLength());
    if (length > meter.barLength() / 2)
        unit = meter.barLength();
    else if (length > meter.pulseLength())
        unit = meter.pulseLength();
    return unit * std::max(1.0, std::ceil(length.value / unit.value)) * grid.toProject.speed;
}

} // namespace stretto
