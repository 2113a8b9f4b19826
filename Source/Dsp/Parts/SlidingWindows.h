#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace stretto {

/// The largest of the last `length` values, in constant time on average.
class SlidingMaximum {
public:
    explicit SlidingMaximum(int length) : candidates_(length) {}

    double next(double value) noexcept {
        if (count_ > 0 && candidate(0).expiry == now_) {
            first_ = wrap(first_ + 1);
            --count_;
        }
        while (count_ > 0 && candidate(count_ - 1).value <= value)
            --count_;
        candidate(count_++) = {value, now_++ + candidates_.size()};
        return candidate(0).value;
    }

    void reset() noexcept { count_ = 0; }

private:
    struct Candidate {
        double value = 0;
        std::size_t expiry = 0;
    };

    std::size_t wrap(std::size_t place) const noexcept {
        return place < candidates_.size() ? place : place - candidates_.size();
    }
    Candidate& candidate(std::size_t rank) noexcept { return candidates_[wrap(first_ + rank)]; }

    /// A ring of the values that no later one has matched, oldest and so largest first.
    std::vector<Candidate> candidates_;
    std::size_t first_ = 0;
    std::size_t count_ = 0;
    std::size_t now_ = 0;
};

/// The mean of the last `length` values, each from 0 to 1. It sums them as whole numbers, so no error
/// builds up and the mean of zeros is exactly 0.
class SlidingMean {
public:
    explicit SlidingMean(int length) : values_(length), scale_(unit * length) {}

    double next(double value) noexcept {
        sum_ -= values_[oldest_];
        values_[oldest_] = static_cast<std::int64_t>(value * unit);
        sum_ += values_[oldest_];
        if (++oldest_ == values_.size())
            oldest_ = 0;
        return static_cast<double>(sum_) / scale_;
    }

    void reset() noexcept {
        std::ranges::fill(values_, 0);
        sum_ = 0;
    }

private:
    static constexpr double unit = 0x1p48;

    std::vector<std::int64_t> values_;
    double scale_;
    std::size_t oldest_ = 0;
    std::int64_t sum_ = 0;
};

} // namespace stretto
