#pragma once

#include "Notation/Text.h"

#include <array>
#include <optional>

namespace stretto::notation {

enum class System { sargam, number, western, devanagari };
inline constexpr std::array<std::string_view, 4> systemNames{"sargam", "number", "western", "devanagari"};

/// A pitch as it is typed: in relation to the tonic, or to middle C in western letters.
struct Pitch {
    /// Of the major scale, from 0 to 6.
    int degree = 0;
    /// In semitones.
    int alteration = 0;
    int octave = 0;

    bool operator==(const Pitch&) const = default;
};

/// A pitch as it is printed.
struct Spelling {
    /// From 0 for C to 6 for B.
    int letter = 0;
    /// From -2 to 2.
    int accidental = 0;
    /// The letter's: middle C begins octave 4.
    int octave = 4;

    int midi() const;
    /// In lower case.
    char letterName() const { return "cdefgab"[letter]; }
    bool operator==(const Spelling&) const = default;
};

/// The first system that has this pitch symbol.
System systemOf(char plain);
/// Reads a pitch token, unless it is another system's.
std::optional<Pitch> readPitch(const Run& token, System system);
/// Whether an underscore below this Devanagari pitch token would flatten it.
bool canBecomeKomal(const Run& token);

/// Nothing when it is outside MIDI's range.
std::optional<Spelling> spell(Pitch pitch, Spelling tonic);

} // namespace stretto::notation
