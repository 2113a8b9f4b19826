#include "Ui/Notation/Caret.h"

#include "Core/TextDecoding.h"

#include <numeric>

namespace stretto::ui {
namespace {

std::size_t lineIndexAt(const notation::Text& text, std::size_t offset) {
    const auto lines = text.extents();
    return std::ranges::upper_bound(lines, offset, {}, &notation::Text::Extent::begin) - lines.begin() - 1;
}

TypedCharacter characterOfCell(const notation::Text& text, std::size_t line, std::size_t cell) {
    const std::span cells = text.line(line).cells;
    const auto own = std::ranges::equal_range(cells, cells[cell].begin, {}, &notation::Cell::begin);
    const int end = own.end() == cells.end() ? text.extents()[line].endColumn : own.end()->column;
    const auto first = static_cast<notation::Index>(own.begin() - cells.begin());
    return {{first, first + notation::sizeOf(own)},
            {own.front().begin, own.back().end},
            own.front().column,
            end - own.front().column};
}

bool takesMarks(const notation::Lines& lines, std::size_t line) {
    const auto isMarks = [&](std::size_t index) {
        return lines.kinds[index] == notation::LineKind::upper ||
               lines.kinds[index] == notation::LineKind::lower;
    };
    const auto isStave = [&](std::size_t index) {
        return index < lines.kinds.size() &&
               (isMarks(index) || lines.kinds[index] == notation::LineKind::content);
    };
    return isMarks(line) ||
           (lines.kinds[line] == notation::LineKind::blank && (isStave(line - 1) || isStave(line + 1)));
}

constexpr std::string_view wordBreaks = " \t\r\n";

} // namespace

std::optional<TypedCharacter> characterAt(const notation::Text& text, notation::Place place) {
    const std::size_t line = place.line - 1;
    if (place.column >= text.extents()[line].endColumn)
        return std::nullopt;
    // The search is by character, because the cells of an ellipsis reach past the next one.
    std::size_t first = 0;
    for (std::size_t end = text.line(line).cells.size(); end - first > 1;) {
        const std::size_t middle = std::midpoint(first, end);
        (characterOfCell(text, line, middle).column <= place.column ? first : end) = middle;
    }
    return characterOfCell(text, line, first);
}

notation::Place placeOf(const notation::Text& text, Caret caret) {
    const std::size_t line = lineIndexAt(text, caret.offset);
    const std::span cells = text.line(line).cells;
    const auto next = std::ranges::lower_bound(cells, caret.offset, {}, &notation::Cell::begin);
    return {static_cast<int>(line) + 1,
            next == cells.end() ? text.extents()[line].endColumn + caret.overhang : next->column};
}

Caret caretAt(const notation::Draft& draft, notation::Place place) {
    const notation::Text& text = draft.text;
    if (place.line < 1)
        return {};
    if (place.line > std::ssize(text.extents()))
        return {text.source().size()};
    place.column = std::max(place.column, 1);
    if (const std::optional<TypedCharacter> found = characterAt(text, place))
        return {2 * (place.column - found->column) <= found->width ? found->bytes.begin : found->bytes.end};
    const notation::Text::Extent& line = text.extents()[place.line - 1];
    return {line.end, takesMarks(draft.lines, place.line - 1) ? place.column - line.endColumn : 0};
}

Caret nextCaret(const notation::Text& text, Caret caret) {
    if (caret.overhang > 0)
        return {caret.offset, caret.overhang + 1};
    const notation::Place place = placeOf(text, caret);
    if (const std::optional<TypedCharacter> next = characterAt(text, place))
        return {next->bytes.end};
    return {place.line < std::ssize(text.extents()) ? text.extents()[place.line].begin
                                                    : text.source().size()};
}

Caret previousCaret(const notation::Text& text, Caret caret) {
    if (caret.overhang > 0)
        return {caret.offset, caret.overhang - 1};
    const notation::Place place = placeOf(text, caret);
    if (place.column > 1)
        return {characterAt(text, {place.line, place.column - 1})->bytes.begin};
    return {place.line > 1 ? text.extents()[place.line - 2].end : 0};
}

Caret nextWordCaret(const notation::Text& text, Caret caret) {
    const std::string& source = text.source();
    return {std::min(source.find_first_of(wordBreaks, source.find_first_not_of(wordBreaks, caret.offset)),
                     source.size())};
}

Caret previousWordCaret(const notation::Text& text, Caret caret) {
    const std::string_view before = std::string_view(text.source()).substr(0, caret.offset);
    const std::size_t last = before.find_last_not_of(wordBreaks);
    return {last == std::string_view::npos ? 0 : before.find_last_of(wordBreaks, last) + 1};
}

Caret caretAfterChange(std::string_view before, std::string_view after) {
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    std::size_t end = after.size();
    for (std::size_t other = before.size(); end > same && other > same && after[end - 1] == before[other - 1];
         --other)
        --end;
    while (end < after.size() && continuesCharacter(after[end]))
        ++end;
    return {end};
}

} // namespace stretto::ui
