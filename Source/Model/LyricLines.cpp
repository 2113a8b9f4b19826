#include "Model/LyricLines.h"

#include "Core/TextDecoding.h"

#include <utility>

namespace stretto {
namespace {

/// Text with no control characters, and the breaks before it: 1 for a new line, more for a new verse.
struct Fragment {
    Lyric syllable;
    int breaks = 0;
};

/// "@T" and the like in a .kar file, and "{#Title=" or "{@LATIN}" among lyric events.
bool isKaraokeHeader(std::string_view text) {
    return (text.size() > 1 && text[0] == '@' && text[1] >= 'A' && text[1] <= 'Z') ||
           text.starts_with("{#") || text.starts_with("{@");
}

/// Whether UTF-8 text ends in a character from U+3000 on: in a script that puts no spaces between syllables.
bool endsInWideCharacter(std::string_view text) {
    const auto lead = std::ranges::find_if_not(text.rbegin(), text.rend(), continuesCharacter);
    return lead != text.rend() && static_cast<std::uint8_t>(*lead) >= 0xE3;
}

std::size_t columnsOf(std::string_view text) {
    const auto isWide = [](char byte) { return static_cast<std::uint8_t>(byte) >= 0xE3; };
    return text.size() - std::ranges::count_if(text, continuesCharacter) +
           std::ranges::count_if(text, isWide);
}

bool endsClause(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    return std::ranges::any_of(std::array{".", ",", ";", ":", "!", "?", "。", "、", "，", "！", "？"},
                               [&](std::string_view mark) { return text.ends_with(mark); });
}

/// Takes the breaks out of syllables, and gives each space to the text before it.
class FragmentReader {
public:
    void read(const Lyric& lyric) {
        std::string_view text = lyric.text;
        if (text.starts_with('/') || text.starts_with('\\')) {
            breaks_ += text.front() == '/' ? 1 : 2;
            text.remove_prefix(1);
        }
        bool isOpen = false;
        for (const char letter : text) {
            if (letter == '\r' || letter == '\n') {
                breaks_ += letter == '\n' && followsReturn_ ? 0 : 1;
                isOpen = false;
            } else if (static_cast<std::uint8_t>(letter) <= ' ' || letter == '\x7F') {
                addSpace();
            } else {
                if (!std::exchange(isOpen, true))
                    fragments.push_back({{lyric.beat}, std::exchange(breaks_, 0)});
                fragments.back().syllable.text += letter;
            }
            followsReturn_ = letter == '\r';
        }
    }

    std::vector<Fragment> fragments;

private:
    void addSpace() {
        if (!fragments.empty() && !fragments.back().syllable.text.ends_with(' '))
            fragments.back().syllable.text += ' ';
    }

    int breaks_ = 0;
    bool followsReturn_ = false;
};

/// A score's way is "Hel-", "lo", "world", with no spaces; a karaoke file's is "Hel", "lo ", "world".
void joinWords(std::vector<Fragment>& fragments, bool hasBreaks) {
    const auto anyEndsWith = [&](char last) {
        return std::ranges::any_of(fragments,
                                   [&](const Fragment& each) { return each.syllable.text.ends_with(last); });
    };
    // Breaks and no hyphens are a karaoke file's, even if each of its lines is one word.
    const bool needsSpaces = !anyEndsWith(' ') && (!hasBreaks || anyEndsWith('-'));
    for (Fragment& fragment : fragments) {
        std::string& text = fragment.syllable.text;
        if (text.size() > 1 && text.ends_with('-'))
            text.pop_back();
        else if (needsSpaces && !endsInWideCharacter(text))
            text += ' ';
    }
}

/// When a line is ended though the song does not say so.
struct Wrapping {
    Seconds rest;
    /// In columns: how long a line must be to end after a clause, and after any word.
    std::size_t afterClause;
    std::size_t afterWord;

    bool endsLine(std::string_view last, std::size_t columns, Seconds gap) const {
        const bool endsWord = last.ends_with(' ') || endsInWideCharacter(last);
        if (!endsWord)
            return columns >= 2 * afterWord;
        return gap >= rest || columns >= (endsClause(last) ? afterClause : afterWord);
    }
};

} // namespace

std::vector<LyricLine> breakIntoLines(std::span<const Lyric> syllables, const TempoMap& tempo) {
    FragmentReader reader;
    for (const Lyric& syllable : syllables)
        if (!isKaraokeHeader(syllable.text))
            reader.read(syllable);
    std::vector<Fragment>& fragments = reader.fragments;
    const bool hasBreaks = std::ranges::any_of(
        fragments, [&](const Fragment& each) { return each.breaks > 0 && &each != &fragments.front(); });
    joinWords(fragments, hasBreaks);

    const Wrapping wrapping = hasBreaks ? Wrapping{Seconds{8}, 56, 64} : Wrapping{Seconds{2.5}, 20, 36};
    std::vector<LyricLine> lines;
    std::size_t columns = 0;
    for (auto& [syllable, breaks] : fragments) {
        const Lyric* last = lines.empty() ? nullptr : &lines.back().syllables.back();
        if (last == nullptr || breaks > 0 ||
            wrapping.endsLine(last->text, columns,
                              tempo.secondsAt(syllable.beat) - tempo.secondsAt(last->beat))) {
            lines.push_back({.startsVerse = last != nullptr && breaks > 1});
            columns = 0;
        }
        columns += columnsOf(syllable.text);
        lines.back().syllables.push_back(std::move(syllable));
    }
    for (LyricLine& line : lines)
        if (std::string& last = line.syllables.back().text; last.ends_with(' '))
            last.pop_back();
    return lines;
}

} // namespace stretto
