#include "Notation/Grammar.h"
#include "Notation/Spatial/StaveMarks.h"

#include <utility>

namespace stretto::notation {
namespace {

int octavesOf(const Run& mark) {
    return static_cast<int>(std::string_view(".:*'").find(mark.plain.front())) + 1;
}

Run insideBrackets(const Run& token, char close) {
    return token.part(1, token.plain.size() - (token.plain.ends_with(close) ? 2 : 1)).trimmed();
}

void addCaption(const Run& text, int column, StaveMarks& marks) {
    if (const std::optional<Index> slot = marks.slots.nearest(column); slot && !text.plain.empty())
        marks.melody.captions.push_back({*slot, text.spelling()});
}

/// None unless it is all pitches.
std::vector<GraceNote> graceNotesIn(const Run& text, System system) {
    std::vector<GraceNote> graceNotes;
    for (const Token& token : contentTokens(text.plain)) {
        if (token.sign == Sign::space)
            continue;
        const auto pitch = token.sign == Sign::pitch ? readPitch(token.in(text), system) : std::nullopt;
        if (!pitch)
            return {};
        graceNotes.push_back({.pitch = *pitch, .place = text.place(token.begin)});
    }
    return graceNotes;
}

std::optional<Index> noteEndingBefore(int column, const StaveMarks& marks) {
    const Index next = marks.notes.from(column);
    const bool touches =
        next > marks.stave.notes.begin && marks.melody.notes[next - 1].lastColumn == column - 1;
    return touches ? std::optional(next - 1) : std::nullopt;
}

void addOrnamentOrCaption(const Run& token, bool isBracketed, StaveMarks& marks) {
    const Run text = isBracketed ? insideBrackets(token, '>') : token;
    const int first = token.place().column;
    const std::optional<Index> following = marks.notes.at(token.cells.back().column + 1);
    const std::optional<Index> preceding = following ? std::nullopt : noteEndingBefore(first, marks);
    std::optional<Index> note = following ? following : preceding;
    if (!note && isBracketed)
        note = marks.notes.nearest(first);

    const std::vector<GraceNote> graceNotes = graceNotesIn(text, marks.melody.system);
    if (!note || graceNotes.empty()) {
        addCaption(text, first, marks);
        return;
    }
    for (const GraceNote& grace : graceNotes)
        marks.melody.graceNotes.push_back({*note, preceding.has_value(), grace.pitch, grace.place});
}

void addEnding(const Run& label, StaveMarks& marks) {
    // The second ending is wherever the first one leads, so its label adds nothing.
    if (label.plain.front() != '1')
        return;
    if (const Index slot = marks.slots.from(label.place().column); slot < marks.stave.slots.end)
        marks.melody.firstEndings.push_back({slot, label.place()});
    else
        marks.warnings.push_back({label.place(), "this ending has no measure below it, so it is ignored"});
}

void addKomalSigns(const Run& underscores, StaveMarks& marks) {
    for (TypedNote& note : marks.notes.under(underscores).of(marks.melody.notes))
        note.pitch.alteration -= std::exchange(note.canBecomeKomal, false) ? 1 : 0;
}

void addBeatGroup(const Run& underscores, StaveMarks& marks) {
    const Span slots = marks.slots.under(underscores);
    const auto barlines = marks.stave.barlines.of(marks.melody.barlines);
    const auto next = std::ranges::upper_bound(barlines, slots.begin, {}, &Barline::slot);
    if (next != barlines.end() && next->slot < slots.end)
        throw NotationError(underscores.place(), "a beat group cannot join beats across a barline");
    marks.beatGroups.push_back(slots);
}

} // namespace

void readUpperLine(const Run& line, StaveMarks& marks) {
    for (const Token& token : markTokens(line.plain)) {
        const Run run = token.in(line);
        const int column = run.place().column;
        switch (token.sign) {
        case Sign::octaveMark:
            marks.octaveMarks.push_back({run.place(), octavesOf(run)});
            break;
        case Sign::underscores:
            marks.slurs.push_back(marks.notes.under(run));
            break;
        case Sign::ending:
            addEnding(run, marks);
            break;
        case Sign::tala:
            addCaption(run, column, marks);
            break;
        case Sign::chord:
            addCaption(insideBrackets(run, ']'), column, marks);
            break;
        case Sign::mordent:
            if (const std::optional<Index> note = marks.notes.nearest(column))
                marks.melody.notes[*note].hasMordent = true;
            break;
        case Sign::ornament:
        case Sign::word:
            addOrnamentOrCaption(run, token.sign == Sign::ornament, marks);
            break;
        default:
            break;
        }
    }
}

void readLowerLine(const Run& line, StaveMarks& marks) {
    for (const Token& token : markTokens(line.plain)) {
        const Run run = token.in(line);
        if (token.sign == Sign::octaveMark)
            marks.octaveMarks.push_back({run.place(), -octavesOf(run)});
        else if (token.sign == Sign::underscores)
            (marks.melody.system == System::devanagari ? addKomalSigns : addBeatGroup)(run, marks);
    }
}

} // namespace stretto::notation
