#pragma once

#include <algorithm>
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
        advance(1);
    }

    /// As read() would give over the next `count` writes, which are no more than `delay`.
    void read(std::size_t line, int delay, float* to, int count) const noexcept {
        const float* start = &samples_[line * length_];
        const int place = next_ - delay;
        const int beforeWrap = std::clamp(-place, 0, count);
        if (beforeWrap > 0 && wrapped_)
            std::copy_n(start + place + length_, beforeWrap, to);
        else
            std::fill_n(to, beforeWrap, 0.0f);
        std::copy_n(start + std::max(0, place), count - beforeWrap, to + beforeWrap);
    }

    void write(const std::array<float*, Count>& from, int count) noexcept {
        for (int done = 0; done < count;) {
            const int part = std::min(count - done, length_ - next_);
            for (std::size_t line = 0; line < Count; ++line)
                std::copy_n(from[line] + done, part, &samples_[line * length_ + next_]);
            advance(part);
            done += part;
        }
    }

    /// Takes no time, however long the lines are: what has not been written since is read as silence.
    void reset() noexcept {
        next_ = 0;
        wrapped_ = false;
    }

private:
    void advance(int count) noexcept {
        next_ += count;
        if (next_ == length_) {
            next_ = 0;
            wrapped_ = true;
        }
    }

    int length_;
    std::vector<float> samples_;
    int next_ = 0;
    bool wrapped_ = false;
};

} // namespace stretto
