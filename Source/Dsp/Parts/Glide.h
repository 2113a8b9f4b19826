#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace stretto {

/// Rises from 0 to 1 with no corner at either end.
constexpr float smoothStep(float progress) noexcept {
    return progress * progress * (3 - 2 * progress);
}

/// Follows a value that jumps, reaching each new one in a straight line. It begins at the first.
class Glide {
public:
    explicit Glide(int frames = 1) noexcept : frames_(frames) {}

    float next(float target) noexcept {
        if (!started_) {
            started_ = true;
            value_ = target_ = target;
        } else if (target != target_) {
            target_ = target;
            step_ = (target - value_) / static_cast<float>(frames_);
            remaining_ = frames_;
        }
        if (remaining_ > 0)
            value_ = target_ - step_ * static_cast<float>(--remaining_);
        return value_;
    }

    void reset() noexcept { *this = Glide{frames_}; }

private:
    int frames_;
    int remaining_ = 0;
    float value_ = 0;
    float target_ = 0;
    float step_ = 0;
    bool started_ = false;
};

/// Crossfades between the options of a choice parameter, however often it changes.
template <std::size_t Options>
class ChoiceFade {
public:
    explicit ChoiceFade(int sampleRate) noexcept { glides_.fill(Glide{sampleRate / 100}); }

    /// How much of each option to mix into the next frame. At rest, exactly 1 of one and 0 of the others.
    std::array<float, Options> next(float choice) noexcept {
        const auto chosen = static_cast<std::size_t>(choice);
        std::array<float, Options> weights{};
        for (std::size_t option = 0; option < Options; ++option)
            weights[option] = glides_[option].next(option == chosen ? 1.0f : 0.0f);
        return weights;
    }

    void reset() noexcept { std::ranges::for_each(glides_, &Glide::reset); }

private:
    std::array<Glide, Options> glides_;
};

} // namespace stretto
