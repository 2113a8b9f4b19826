#include "Notation/Lines.h"

#include "Notation/Directives.h"
#include "Notation/Grammar.h"

#include <algorithm>
#include <utility>

namespace stretto::notation {
namespace {

struct WordCount {
    std::size_t all = 0;
    std::size_t music = 0;
    /// Music words with a pitch.
    std::size_t pitched = 0;
};

WordCount countWords(std::string_view plain) {
    WordCount count;
    for (std::size_t begin = plain.find_first_not_of(' '); begin != std::string_view::npos;) {
        const std::string_view word = plain.substr(begin, plain.find(' ', begin) - begin);
        ++count.all;
        if (std::ranges::all_of(word, isMusicCharacter)) {
            ++count.music;
            count.pitched += std::ranges::any_of(word, isPitchSymbol) ? 1 : 0;
        }
        begin = plain.find_first_not_of(' ', begin + word.size());
    }
    return count;
}

bool hasOnly(std::string_view characters, std::string_view plain) {
    return plain.find_first_not_of(characters) == std::string_view::npos;
}

bool startsWithLetter(std::string_view plain) {
    const char first = plain.front();
    return (first >= 'A' && first <= 'Z') || (first >= 'a' && first <= 'z') || first == symbol::letter ||
           (first >= symbol::sa && first <= symbol::ni);
}

class LineSorter {
public:
    explicit LineSorter(const Text& text) : text_(text) { lines_.kinds.resize(text.lineCount()); }

    Lines sort() && {
        for (std::uint32_t begin = 0; begin < text_.lineCount();) {
            std::uint32_t end = begin;
            while (end < text_.lineCount() && !plain(end).empty())
                ++end;
            if (end > begin)
                sortBlock(begin, end);
            begin = end + 1;
        }
        return std::move(lines_);
    }

private:
    std::string_view plain(std::size_t line) const { return text_.line(line).trimmed().plain; }

    bool isBarred(std::size_t line) const {
        return plain(line).find('|') != std::string_view::npos && !isKnownDirective(plain(line));
    }

    void sortBlock(std::uint32_t begin, std::uint32_t end) {
        std::uint32_t firstBarred = begin;
        while (firstBarred < end && !isBarred(firstBarred))
            ++firstBarred;
        const std::size_t stavesBefore = lines_.staves.size();
        for (std::uint32_t line = begin; line < end; ++line) {
            lines_.kinds[line] = kindByItself(line, firstBarred < end, line < firstBarred);
            if (lines_.kinds[line] == LineKind::content)
                lines_.staves.push_back({line, line, end, lines_.staves.size() == stavesBefore});
        }

        const std::span staves = std::span(lines_.staves).subspan(stavesBefore);
        if (std::exchange(isFirstBlock_, false) && lines_.kinds[begin] == LineKind::commentary) {
            const WordCount words = countWords(plain(begin));
            if (staves.empty() || (startsWithLetter(plain(begin)) && words.music < words.all))
                lines_.kinds[begin] = LineKind::title;
        }
        if (staves.empty())
            return;
        while (staves[0].first > begin && lines_.kinds[staves[0].first - 1] == LineKind::commentary)
            lines_.kinds[--staves[0].first] = LineKind::upper;
        for (std::size_t index = 0; index < staves.size(); ++index)
            sortLinesBelow(staves[index], index + 1 < staves.size() ? &staves[index + 1] : nullptr);
    }

    /// Commentary, for a line whose kind depends on its neighbours.
    LineKind kindByItself(std::size_t line, bool isInBarredBlock, bool isAboveBars) const {
        const std::string_view text = plain(line);
        if (isBarred(line))
            return LineKind::content;
        if (lines_.staves.empty() ? directiveColon(text).has_value() : isKnownDirective(text))
            return LineKind::directive;
        if (text.size() >= 3 && hasOnly("#", text))
            return LineKind::partDivider;

        const std::string_view untrimmed = text_.line(line).plain;
        const WordCount words = countWords(untrimmed.substr(labelLength(untrimmed)));
        const bool isAllMusic = words.music == words.all && (words.pitched > 0 || words.all >= 2);
        const bool isMostlyMusic = words.pitched >= 2 && 2 * words.pitched > words.all;
        const bool isContent = isInBarredBlock ? isAllMusic && !isAboveBars : isAllMusic || isMostlyMusic;
        return isContent ? LineKind::content : LineKind::commentary;
    }

    void sortLinesBelow(StaveLines& stave, StaveLines* next) {
        if (next)
            stave.end = next->content;
        bool hasLyrics = false;
        for (std::uint32_t line = stave.content + 1, end = stave.end; line < end; ++line) {
            const bool isLower = hasOnly(" .:*'_", plain(line));
            if (next && line < stave.end && ((isLower && hasLyrics) || opensAsUpperLine(plain(line))))
                stave.end = next->first = line;
            hasLyrics |= !isLower;
            const LineKind below = isLower ? LineKind::lower : LineKind::lyric;
            if (lines_.kinds[line] == LineKind::commentary)
                lines_.kinds[line] = line < stave.end ? below : LineKind::upper;
        }
    }

    const Text& text_;
    Lines lines_;
    bool isFirstBlock_ = true;
};

} // namespace

Lines sortLines(const Text& text) {
    return LineSorter(text).sort();
}

} // namespace stretto::notation
