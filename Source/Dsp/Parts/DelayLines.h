#pragma once

#include <array>
#include <vector>

namespace stretto {

/// Delay lines that advance together.
template <std::size_t Count>
class DelayLines {
public:
    using Frame = std::array<float, Count>;

    /// The odd length keeps the lines from competing for the same places in the cache.
    explicit DelayLines(int longestDelay) : length_(longestDelay | 17), samples_(Count * length_) {}

    /// What a line was given `delay` writes ago, where 1 is the latest.
    float read(std::size_t line, int delay) const noexcept {
        const int place = next_ - delay;
        if (place >= 0)
            return samples_[line * length_ + place];
        return wrapped_ ? samples_[line * length_ + (place + length_)] : 0;
    }

    void write(const Frame& frame) noexcept {
        for (std::size_t line = 0; line < Count; ++line)
            samples_[line * length_ + next_] = frame[line];
        if (++next_ == length_) {
            next_ = 0;
            wrapped_ = true;
        }
    }

    /// Takes no time, however long the lines are: what has not been written since is read as silence.
    void reset() noexcept {
        next_ = 0;
        wrapped_ = false;
    }

private:
    int length_;
    std::vector<float> samples_;
    int next_ = 0;
    bool wrapped_ = false;
};

} // namespace stretto
