#pragma once

#include "Notation/Score.h"

// A score as the note values that are printed, which the two engraving renderers share.

namespace stretto::notation {

/// One note head, or one rest.
struct WrittenValue {
    /// Its index in the melody, or `silence`.
    Index note = silence;
    /// That of its piece's first slot.
    Place place{};
    Span captions{};
    /// 1 for a whole note, 4 for a quarter, and so on to 128.
    int duration = 4;
    bool isDotted = false;
    /// Of the values of its note, which are tied.
    bool isFirst = false;
    bool isLast = false;
    bool opensBeam = false;
    bool closesBeam = false;
    bool hasBreath = false;

    bool isRest() const { return note == silence; }
    bool isTied() const { return !isRest() && !isLast; }
};

/// A beat, or a run of whole beats that is written as one value.
struct WrittenBeat {
    Span values{};
    /// A tuplet fits `count` values into the time of `inTimeOf`. Other beats have the two equal.
    int count = 1;
    int inTimeOf = 1;

    bool isTuplet() const { return count != inTimeOf; }
};

struct Sheet {
    bool hasBassClef = false;
    /// The beats of each of the score's measures.
    std::vector<Span> measures{};
    std::vector<WrittenBeat> beats{};
    std::vector<WrittenValue> values{};
    /// Every verse has a place for every value, so many verses of a long melody would be mostly blanks. When
    /// this is set, a renderer must write those in short.
    bool isSparse = false;
};

Sheet sheetOf(const Score& score);

/// What is printed on a value, of all that its note has.
struct Decorations {
    bool hasMordent = false;
    bool opensSlur = false;
    bool closesSlur = false;
    std::vector<Spelling> graceBefore{};
    std::vector<Spelling> graceAfter{};
};

Decorations decorationsOf(const WrittenValue& value, const Score& score);

} // namespace stretto::notation
