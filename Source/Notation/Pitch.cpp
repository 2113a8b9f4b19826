#include "Notation/Pitch.h"

#include <algorithm>

namespace stretto::notation {
namespace {

constexpr std::array majorScale{0, 2, 4, 5, 7, 9, 11};

/// Each system's symbols, and the degree and the alteration of each.
struct Alphabet {
    std::string_view symbols;
    std::string_view degrees;
    std::string_view alterations;
};

constexpr std::array<Alphabet, 4> alphabets{{{"SsrRgGmMPpdDnN", "11223344556677", "  b b  #  b b "},
                                             {"1234567", "1234567", "       "},
                                             {"CDEFGAB", "1234567", "       "},
                                             {"\x80\x81\x82\x83\x84\x85\x86", "1234567", "       "}}};

int semitonesOf(char accidental) {
    return (accidental == '#' ? 1 : 0) - (accidental == 'b' ? 1 : 0);
}

bool hasKomal(char plain) {
    const int degree = plain - symbol::sa;
    return degree == 1 || degree == 2 || degree == 5 || degree == 6;
}

/// The natural, or else the sharp.
Spelling plainSpelling(int midi) {
    const int letter =
        static_cast<int>(std::ranges::upper_bound(majorScale, midi % 12) - majorScale.begin()) - 1;
    return {letter, midi % 12 - majorScale[letter], midi / 12 - 1};
}

} // namespace

int Spelling::midi() const {
    return 12 * (octave + 1) + majorScale[letter] + accidental;
}

System systemOf(char plain) {
    const auto has = [plain](const Alphabet& each) { return each.symbols.find(plain) != std::string::npos; };
    return static_cast<System>(std::ranges::find_if(alphabets, has) - alphabets.begin());
}

std::optional<Pitch> readPitch(const Run& token, System system) {
    const Alphabet& alphabet = alphabets[static_cast<std::size_t>(system)];
    const char letter = token.plain.front();
    const std::size_t index = alphabet.symbols.find(letter);
    if (index == std::string_view::npos)
        return std::nullopt;

    Pitch pitch{alphabet.degrees[index] - '1', semitonesOf(alphabet.alterations[index])};
    if (letter == symbol::ma && (token.cells.front().hasStrokeAbove || token.plain.substr(1, 1) == "'"))
        ++pitch.alteration;
    if (hasKomal(letter) && token.cells.front().hasStrokeBelow)
        --pitch.alteration;
    for (const char accidental : token.plain.substr(1))
        pitch.alteration += semitonesOf(accidental);
    for (const Cell& cell : token.cells)
        pitch.octave += cell.octaves;
    return pitch;
}

bool canBecomeKomal(const Run& token) {
    return hasKomal(token.plain.front()) && !token.cells.front().hasStrokeBelow;
}

std::optional<Spelling> spell(Pitch pitch, Spelling tonic) {
    const int midi = tonic.midi() + majorScale[pitch.degree] + pitch.alteration + 12 * pitch.octave;
    if (midi < 0 || midi > 127)
        return std::nullopt;
    const int steps = tonic.letter + pitch.degree;
    Spelling spelling{.letter = steps % 7, .octave = tonic.octave + steps / 7 + pitch.octave};
    spelling.accidental = midi - spelling.midi();
    return std::abs(spelling.accidental) <= 2 ? spelling : plainSpelling(midi);
}

} // namespace stretto::notation
