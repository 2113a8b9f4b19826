#pragma once

#include "Core/Time.h"

#include <numeric>
#include <string>

namespace stretto::notation {

/// An exact number of beats, in lowest terms. A time is a whole number of beats plus a share of one beat,
/// and is never a running sum. So no denominator passes 63 × 62, and nothing can overflow.
class Fraction {
public:
    constexpr Fraction(std::int64_t numerator = 0, std::int64_t denominator = 1)
        : numerator_(numerator / std::gcd(numerator, denominator)),
          denominator_(denominator / std::gcd(numerator, denominator)) {}

    constexpr Fraction operator+(Fraction other) const {
        return {numerator_ * other.denominator_ + other.numerator_ * denominator_,
                denominator_ * other.denominator_};
    }
    constexpr Fraction operator-(Fraction other) const {
        return *this + Fraction(-other.numerator_, other.denominator_);
    }
    constexpr bool operator==(const Fraction&) const = default;
    constexpr std::strong_ordering operator<=>(const Fraction& other) const {
        return numerator_ * other.denominator_ <=> other.numerator_ * denominator_;
    }

    Beats beats() const { return Beats{static_cast<double>(numerator_) / static_cast<double>(denominator_)}; }
    /// Like "4/3" or "2".
    std::string text() const {
        return std::to_string(numerator_) + (denominator_ == 1 ? "" : "/" + std::to_string(denominator_));
    }

private:
    std::int64_t numerator_;
    std::int64_t denominator_;
};

} // namespace stretto::notation
