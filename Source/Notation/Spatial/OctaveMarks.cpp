#include "Notation/Spatial/StaveMarks.h"

namespace stretto::notation {
namespace {

constexpr int farthestMark = 5;

/// The octaves that a note's marks add up to, on each side.
struct MarkSums {
    int above = 0;
    int below = 0;

    void add(int octaves) { (octaves > 0 ? above : below) += octaves; }
    bool isEmpty() const { return above == 0 && below == 0; }
};

/// The stave's grace notes, for finding those in a column.
class GraceColumns {
public:
    explicit GraceColumns(std::span<GraceNote> graceNotes) {
        for (GraceNote& grace : graceNotes)
            sorted_.push_back(&grace);
        std::ranges::stable_sort(sorted_, {}, columnOf);
    }

    /// The one in that column whose line is nearest.
    GraceNote* find(Place place) const {
        const auto column = std::ranges::equal_range(sorted_, place.column, {}, columnOf);
        if (column.empty())
            return nullptr;
        const auto below = std::ranges::lower_bound(column, place, {}, &GraceNote::place);
        const auto distance = [&](auto grace) { return std::abs((*grace)->place.line - place.line); };
        const bool isAboveNearer =
            below == column.end() || (below != column.begin() && distance(below - 1) < distance(below));
        return isAboveNearer ? *(below - 1) : *below;
    }

private:
    static int columnOf(const GraceNote* grace) { return grace->place.column; }

    std::vector<GraceNote*> sorted_;
};

/// The left one on a tie. `sums` has one for each of the stave's notes.
std::optional<Index> nearestUnmarked(int column, std::span<const MarkSums> sums, const StaveMarks& marks) {
    const Span near = marks.notes.within(column - farthestMark, column + farthestMark);
    std::optional<Index> best;
    for (Index note = near.begin; note < near.end; ++note)
        if (sums[note - marks.stave.notes.begin].isEmpty() &&
            (!best || marks.notes.distance(note, column) < marks.notes.distance(*best, column)))
            best = note;
    return best;
}

} // namespace

void placeOctaveMarks(StaveMarks& marks) {
    if (marks.octaveMarks.empty())
        return;
    std::vector<MarkSums> sums(marks.stave.notes.size());
    const auto sumOf = [&](Index note) -> MarkSums& { return sums[note - marks.stave.notes.begin]; };
    const GraceColumns graceNotes(std::span(marks.melody.graceNotes).subspan(marks.firstGraceNote));

    std::vector<OctaveMark> remaining;
    for (const auto& [place, octaves] : marks.octaveMarks) {
        if (const std::optional<Index> note = marks.notes.at(place.column))
            sumOf(*note).add(octaves);
        else if (GraceNote* grace = octaves > 0 ? graceNotes.find(place) : nullptr)
            grace->pitch.octave += place < grace->place ? octaves : -octaves;
        else
            remaining.push_back({place, octaves});
    }

    // The dots of an ellipsis can reach past the marks that follow it.
    std::ranges::stable_sort(remaining, {}, &OctaveMark::place);
    for (const auto& [place, octaves] : remaining) {
        if (const std::optional<Index> best = nearestUnmarked(place.column, sums, marks))
            sumOf(*best).add(octaves);
        else
            marks.warnings.push_back(
                {place, "this octave mark has no unmarked note near it, so it is ignored"});
    }

    for (Index index = marks.stave.notes.begin; index < marks.stave.notes.end; ++index) {
        const auto [above, below] = sumOf(index);
        TypedNote& note = marks.melody.notes[index];
        note.pitch.octave += above > 0 ? above : below;
        if (above > 0 && below < 0)
            marks.warnings.push_back(
                {note.place, "this note has octave marks above and below: the upper ones count"});
    }
}

} // namespace stretto::notation
