#pragma once

#include "Notation/Text.h"

#include <optional>

// The signs of each kind of line, and where they are. These take Run::plain, and count in cells. They accept
// any line: what is wrong with it is for the later stages to say, in a musician's words.

namespace stretto::notation {

enum class Sign : std::uint8_t {
    space,
    // In a content line.
    pitch,
    dash,
    rest,
    breath,
    openBeat,
    closeBeat,
    openSlur,
    closeSlur,
    barline,
    strayAccidental,
    stray,
    // In an upper or a lower line.
    octaveMark,
    underscores,
    ending,
    tala,
    mordent,
    chord,
    ornament,
    // There, and in a lyric line, which also has dashes.
    word,
};

struct Token {
    Sign sign = Sign::space;
    std::uint32_t begin = 0;
    std::uint32_t length = 0;

    Run in(const Run& line) const { return line.part(begin, length); }
    bool operator==(const Token&) const = default;
};

/// Takes what follows the label. A pitch is one token with its accidental.
std::vector<Token> contentTokens(std::string_view plain);
/// For upper and lower lines.
std::vector<Token> markTokens(std::string_view plain);
std::vector<Token> lyricTokens(std::string_view plain);

/// The length of a label like "2)", with the spaces before it, or 0.
std::size_t labelLength(std::string_view plain);
/// Where the colon is, if the line has the shape of a directive.
std::optional<std::size_t> directiveColon(std::string_view plain);
/// Whether it starts with a sign that only an upper line can have.
bool opensAsUpperLine(std::string_view plain);

/// Whether it is a pitch in any system.
bool isPitchSymbol(char plain);
/// Whether a music word can hold it.
bool isMusicCharacter(char plain);

} // namespace stretto::notation
