#pragma once

#include "Dsp/Parts/Blend.h"

#include <array>
#include <cstddef>

namespace stretto {

/// Follows some values that jump, reaching each new set of them in 10 ms. It begins at the first.
template <std::size_t Count>
class Glide {
public:
    using Values = std::array<float, Count>;

    explicit Glide(int sampleRate) noexcept : frames_(sampleRate / 100) {}

    void aim(const Values& targets) noexcept {
        if (!started_) {
            started_ = true;
            values_ = targets_ = targets;
        } else if (targets != targets_) {
            origins_ = values_;
            targets_ = targets;
            remaining_ = frames_;
        }
    }

    /// The line is straight, as a curve would never get going if the targets kept changing.
    const Values& next() noexcept {
        if (remaining_ > 0) {
            const float toGo = static_cast<float>(--remaining_) / static_cast<float>(frames_);
            for (std::size_t index = 0; index < Count; ++index)
                values_[index] = blend(targets_[index], origins_[index], toGo);
        }
        return values_;
    }

    bool isMoving() const noexcept { return remaining_ > 0; }

    /// Crossfades between the options of a choice parameter: the values are their weights.
    void choose(float option) noexcept {
        Values weights{};
        weights[static_cast<std::size_t>(option)] = 1;
        aim(weights);
    }

    void reset() noexcept {
        started_ = false;
        remaining_ = 0;
    }

private:
    int frames_;
    int remaining_ = 0;
    Values origins_{};
    Values values_{};
    Values targets_{};
    bool started_ = false;
};

} // namespace stretto
