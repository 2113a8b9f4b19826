#pragma once

#include "Core/MeterMap.h"
#include "Notation/Melody.h"

namespace stretto::notation {

struct Measure {
    Span beats{};
    /// The barline before it on its own line. It starts a repeat if any since the last beat does.
    Barline opening{};
    /// All the barlines up to the next beat, merged, on whichever lines they are.
    Barline closing{};
    bool endsStave = false;
    /// 1 or 2 in an ending, and otherwise 0.
    int ending = 0;
};

/// Beats that are played in one go.
struct Passage {
    Span beats{};
    bool isSecondPass = false;

    bool operator==(const Passage&) const = default;
};

struct Form {
    std::vector<Measure> measures{};
    /// In the order of playing.
    std::vector<Passage> passages{};
};

/// Divides the melody's `beats`, of which there is at least one, into measures, and follows its repeats.
Form formOf(const Melody& melody, std::span<const Span> beats, MeterChange meter, Problems& warnings);

} // namespace stretto::notation
