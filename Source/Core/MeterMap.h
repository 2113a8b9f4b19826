#pragma once

#include "Core/Time.h"

#include <bit>
#include <span>
#include <vector>

namespace stretto {

struct MeterChange {
    static constexpr int maxNumerator = 255;
    static constexpr int maxDenominator = 128;

    Beats beat{};
    int numerator = 4;
    int denominator = 4;

    /// What the meter counts: a quarter note in 3/4, an eighth in 6/8.
    Beats pulseLength() const { return Beats{4.0 / denominator}; }
    Beats barLength() const { return pulseLength() * numerator; }

    bool isValid() const {
        return numerator >= 1 && numerator <= maxNumerator && denominator >= 1 &&
               denominator <= maxDenominator && std::has_single_bit(static_cast<unsigned>(denominator));
    }

    bool operator==(const MeterChange&) const = default;
};

struct Bar {
    /// From 1.
    std::int64_t number = 1;
    Interval<Beats> span{};
    MeterChange meter{};
};

/// Divides beats into bars. A change of meter starts a new bar, cutting short the one it falls in.
/// Lookups are safe on the audio thread.
class MeterMap {
public:
    /// Takes changes in any order. Of several on one beat the last wins. Until the first it is 4/4.
    explicit MeterMap(std::vector<MeterChange> changes = {});

    /// In order, and never empty: the first is at beat 0.
    std::span<const MeterChange> changes() const { return changes_; }

    Bar barAt(Beats beat) const;
    Bar bar(std::int64_t number) const;

    bool operator==(const MeterMap& other) const { return changes_ == other.changes_; }

private:
    std::vector<MeterChange> changes_;
    std::vector<std::int64_t> firstBars_;
};

} // namespace stretto
