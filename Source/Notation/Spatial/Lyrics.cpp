#include "Notation/Grammar.h"
#include "Notation/Spatial/StaveMarks.h"

namespace stretto::notation {
namespace {

void dealVerse(const Run& line, Index verse, std::span<const Index> notes, StaveMarks& marks) {
    std::vector<Syllable>& syllables = marks.melody.syllables;
    const std::size_t dealtBefore = syllables.size();
    std::size_t next = 0;
    for (const Token& token : lyricTokens(line.plain)) {
        if (token.sign == Sign::dash && syllables.size() > dealtBefore)
            syllables.back().isHyphenated = true;
        if (token.sign != Sign::word)
            continue;
        const Run word = token.in(line);
        const std::size_t turn = next++;
        if (word.plain == "_")
            continue;
        if (turn >= notes.size()) {
            marks.warnings.push_back(
                {word.place(), "the notes run out here, so the remaining syllables are left out"});
            return;
        }
        syllables.push_back({notes[turn], verse, word.spelling()});
    }
}

} // namespace

void dealLyrics(std::span<const Run> lines, StaveMarks& marks) {
    if (lines.empty())
        return;
    std::vector<Index> sung;
    for (Index note = marks.stave.notes.begin; note < marks.stave.notes.end; ++note)
        if (const SlurPart slur = marks.melody.notes[note].slur;
            slur == SlurPart::none || slur == SlurPart::first)
            sung.push_back(note);
    for (Index verse = 0; verse < lines.size(); ++verse)
        dealVerse(lines[verse], verse, sung, marks);
    marks.melody.verseCount = std::max(marks.melody.verseCount, sizeOf(lines));
}

} // namespace stretto::notation
