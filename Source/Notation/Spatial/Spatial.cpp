#include "Notation/Spatial.h"

#include "Notation/Spatial/StaveMarks.h"

namespace stretto::notation {
namespace {

/// Joins those that share an item, and leaves out those of fewer than two.
std::vector<Span> joinedSpans(std::vector<Span> spans) {
    std::erase_if(spans, [](Span span) { return span.size() < 2; });
    std::ranges::sort(spans);
    std::vector<Span> joined;
    for (const Span span : spans) {
        if (!joined.empty() && span.begin < joined.back().end)
            joined.back().end = std::max(joined.back().end, span.end);
        else
            joined.push_back(span);
    }
    return joined;
}

void placeSlurs(StaveMarks& marks) {
    std::ranges::copy(marks.stave.brackets.of(marks.melody.brackets), std::back_inserter(marks.slurs));
    for (const Span slur : joinedSpans(std::move(marks.slurs))) {
        const std::span notes = slur.of(marks.melody.notes);
        for (TypedNote& note : notes)
            note.slur = SlurPart::middle;
        notes.front().slur = SlurPart::first;
        notes.back().slur = SlurPart::last;
    }
}

void placeBeatGroups(StaveMarks& marks) {
    for (const Span group : joinedSpans(std::move(marks.beatGroups)))
        for (Slot& slot : group.of(marks.melody.slots).subspan(1))
            slot.startsBeat = false;
}

} // namespace

Melody withMarks(Melody melody, const Text& text, const Lines& lines, Problems& warnings) {
    for (std::size_t index = 0; index < lines.staves.size(); ++index) {
        StaveMarks marks{melody, melody.staves[index], warnings};
        std::vector<Run> verses;
        for (std::size_t line = lines.staves[index].first; line < lines.staves[index].end; ++line) {
            if (lines.kinds[line] == LineKind::upper)
                readUpperLine(text.line(line), marks);
            else if (lines.kinds[line] == LineKind::lower)
                readLowerLine(text.line(line), marks);
            else if (lines.kinds[line] == LineKind::lyric)
                verses.push_back(text.line(line));
        }
        placeOctaveMarks(marks);
        placeSlurs(marks);
        placeBeatGroups(marks);
        dealLyrics(verses, marks);
    }
    std::ranges::stable_sort(melody.syllables, {}, &Syllable::note);
    std::ranges::stable_sort(melody.captions, {}, &Caption::slot);
    std::ranges::stable_sort(melody.graceNotes, {}, &GraceNote::note);
    std::ranges::stable_sort(melody.firstEndings, {}, &EndingLabel::slot);
    return melody;
}

} // namespace stretto::notation
