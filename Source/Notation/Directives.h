#pragma once

#include "Core/MeterMap.h"
#include "Notation/Lines.h"
#include "Notation/Pitch.h"

#include <map>

namespace stretto::notation {

struct Mode {
    std::string_view name = "major";
    /// How many more sharps it has than the major key on the same tonic.
    int fifths = 0;

    bool operator==(const Mode&) const = default;
};

/// What the title line and the directives say.
struct Heading {
    std::string title{};
    std::string author{};
    Spelling tonic{};
    Mode mode{};
    /// These two are here only if they were typed.
    std::optional<double> statedBpm{};
    std::optional<MeterChange> statedMeter{};
    /// A tempo with no number, like "Andante".
    std::string tempoText{};
    std::optional<System> system{};
    /// The directives that have no effect.
    std::map<std::string, std::string> metadata{};

    double bpm() const { return statedBpm.value_or(120); }
    MeterChange meter() const { return statedMeter.value_or(MeterChange{}); }
    /// The key signature: sharps, or flats if it is negative. It can be past seven.
    int fifths() const;
};

/// Whether the line is a directive with one of the names that have an effect.
bool isKnownDirective(std::string_view plain);

/// Throws a NotationError for a bad value, and for a line that cannot stand where it does.
Heading readHeading(const Text& text, const Lines& lines, Problems& warnings);

} // namespace stretto::notation
