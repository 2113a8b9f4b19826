#pragma once

#include "Notation/Pitch.h"

#include <algorithm>

// The syntax tree. Its levels are flat lists that refer to one another by index, so a text of a million
// staves costs no more than one stave of that length.

namespace stretto::notation {

using Index = std::uint32_t;

/// The items of a list from `begin` up to, and not including, `end`.
struct Span {
    Index begin = 0;
    Index end = 0;

    Index size() const { return end - begin; }
    template <typename List>
    auto of(List& list) const {
        return std::span(list).subspan(begin, size());
    }
    auto operator<=>(const Span&) const = default;
};

template <typename List>
Index sizeOf(const List& list) {
    return static_cast<Index>(list.size());
}

/// An equal share of a beat.
struct Slot {
    enum class Kind : std::uint8_t { pitch, dash, rest };

    Place place{};
    Kind kind = Kind::dash;
    bool startsBeat = false;
    bool followsBreath = false;
    /// A blank line or a repeat sign, which no note lasts across.
    bool followsBreak = false;
};

enum class SlurPart : std::uint8_t { none, first, middle, last };

struct TypedNote {
    Pitch pitch{};
    Place place{};
    /// That of its accidental, if it has one.
    int lastColumn = 0;
    bool canBecomeKomal = false;
    bool hasMordent = false;
    SlurPart slur = SlurPart::none;
};

enum class BarStyle : std::uint8_t { none, single, doubled, opening, final };

struct Barline {
    BarStyle style = BarStyle::none;
    bool endsRepeat = false;
    bool startsRepeat = false;
    /// Where the repeat start is, if it has one.
    Place place{};
    /// The slot that follows.
    Index slot = 0;

    /// Takes in a barline that follows with no beat between.
    void merge(const Barline& next) {
        if (style == BarStyle::none || next.style != BarStyle::single)
            style = next.style;
        if (next.startsRepeat)
            place = next.place;
        endsRepeat |= next.endsRepeat;
        startsRepeat |= next.startsRepeat;
    }
};

struct Stave {
    Span slots{};
    Span notes{};
    Span barlines{};
    Span brackets{};
};

struct Syllable {
    Index note = 0;
    /// From 0.
    Index verse = 0;
    /// Without its hyphen.
    std::string text{};
    bool isHyphenated = false;

    std::string withHyphen() const { return isHyphenated ? text + '-' : text; }
};

/// A chord symbol, a tala mark or other words above a slot.
struct Caption {
    Index slot = 0;
    std::string text{};
};

struct GraceNote {
    Index note = 0;
    bool isAfter = false;
    Pitch pitch{};
    Place place{};
};

struct EndingLabel {
    Index slot = 0;
    Place place{};
};

struct Melody {
    System system = System::western;
    /// One for each content line.
    std::vector<Stave> staves{};
    std::vector<Slot> slots{};
    std::vector<TypedNote> notes{};
    std::vector<Barline> barlines{};
    /// The notes inside each ( ).
    std::vector<Span> brackets{};
    bool endsOnBreath = false;

    // From the lines above and below. Each list is in the order of its notes or slots.
    std::vector<Syllable> syllables{};
    Index verseCount = 0;
    std::vector<Caption> captions{};
    std::vector<GraceNote> graceNotes{};
    std::vector<EndingLabel> firstEndings{};

    /// In the order of their verses.
    std::span<const Syllable> syllablesOf(Index note) const {
        return std::ranges::equal_range(syllables, note, {}, &Syllable::note);
    }
};

} // namespace stretto::notation
