#include "Notation/Text.h"

#include "Notation/Characters.h"
#include "Notation/Decoding.h"
#include "Notation/Grammar.h"

#include <algorithm>

namespace stretto::notation {
namespace {

constexpr int tabStop = 8;

void attach(char32_t code, Cell& cell) {
    // Far past any pitch, and short of overflowing.
    constexpr int mostOctaves = 1000;
    const int octaves = (code == 0x0307 || code == 0x0902 ? 1 : 0) - (code == 0x0323 ? 1 : 0);
    cell.octaves = static_cast<std::int16_t>(std::clamp(cell.octaves + octaves, -mostOctaves, mostOctaves));
    cell.hasStrokeAbove |= code == 0x0951;
    cell.hasStrokeBelow |= code == 0x0952 || code == 0x0331 || code == 0x0332;
}

/// A danda is a barline among music words, and a full stop anywhere else.
void readDandas(std::span<char> line) {
    const std::string_view typed(line.data(), line.size());
    if (typed.find(symbol::danda) == std::string_view::npos)
        return;
    std::string barred(typed);
    std::ranges::replace(barred, symbol::danda, '|');
    const auto fits = [](char c) { return c == ' ' || c == symbol::danda || isMusicCharacter(c); };
    if (std::ranges::all_of(typed.substr(labelLength(barred)), fits))
        std::ranges::copy(barred, line.begin());
}

} // namespace

Run Run::part(std::size_t begin, std::size_t length) const {
    const std::string_view kept = plain.substr(begin, length);
    return {line, kept, cells.subspan(begin, kept.size()), source};
}

Run Run::trimmed() const {
    const std::size_t first = plain.find_first_not_of(' ');
    return first == std::string_view::npos ? part(0, 0)
                                           : part(first, plain.find_last_not_of(' ') + 1 - first);
}

std::string Run::spelling() const {
    std::string text;
    if (cells.empty())
        return text;
    for (auto rest = source.substr(cells.front().begin, cells.back().end - cells.front().begin);
         !rest.empty();) {
        const auto [code, length] = firstCharacter(rest);
        if (!isDeleted(code))
            text += code == '\t' ? " " : rest.substr(0, length);
        rest.remove_prefix(length);
    }
    return text;
}

Text::Text(std::string source) : source_(std::move(source)), lines_(1) {
    const std::string_view text = source_;
    plain_.reserve(text.size());
    cells_.reserve(text.size());
    for (std::uint32_t offset = 0; offset < text.size();) {
        if (const std::size_t ending = lineEndingLength(text.substr(offset)); ending > 0) {
            endLine(offset);
            offset += static_cast<std::uint32_t>(ending);
            lines_.push_back({.begin = offset, .firstCell = static_cast<std::uint32_t>(cells_.size())});
            continue;
        }
        const auto [code, length] = firstCharacter(text.substr(offset));
        const auto end = static_cast<std::uint32_t>(offset + length);
        if (!isDeleted(code))
            add(code, offset, end);
        offset = end;
    }
    endLine(static_cast<std::uint32_t>(text.size()));
}

void Text::add(char32_t code, std::uint32_t begin, std::uint32_t end) {
    Extent& line = lines_.back();
    if (isAttached(code)) {
        if (cells_.size() > line.firstCell) {
            cells_.back().end = end;
            attach(code, cells_.back());
        }
        return;
    }
    const int width = code == '\t' ? tabStop - (line.endColumn - 1) % tabStop : columnsOf(code);
    // No rule tells two spaces from more, so that is all that a tab need be.
    const Reading reading = code == '\t' ? Reading{' ', std::min(width, 2)} : readingOf(code);
    for (int index = 0; index < reading.count; ++index) {
        plain_ += reading.plain;
        cells_.push_back({line.endColumn + (reading.plain == '.' ? index : 0), begin, end});
    }
    line.endColumn += width;
}

void Text::endLine(std::uint32_t end) {
    lines_.back().end = end;
    readDandas(std::span(plain_).subspan(lines_.back().firstCell));
}

Run Text::line(std::size_t index) const {
    const std::size_t first = lines_[index].firstCell;
    const std::size_t end = index + 1 < lines_.size() ? lines_[index + 1].firstCell : cells_.size();
    return Run{static_cast<int>(index) + 1, plain_, cells_, source_}.part(first, end - first);
}

} // namespace stretto::notation
