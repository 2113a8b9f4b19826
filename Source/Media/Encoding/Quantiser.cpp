#include "Media/Encoding/Quantiser.h"

namespace stretto::media {

std::span<const std::int32_t> Quantiser::quantise(std::span<const float> samples) {
    integers_.resize(samples.size());
    std::ranges::transform(samples, integers_.begin(), [this](float sample) {
        double steps = sample * scale_;
        if (dithers_) {
            const auto random = noise_();
            steps += (static_cast<double>(random >> 16) - static_cast<double>(random & 0xFFFF)) * 0x1p-16;
        }
        return static_cast<std::int32_t>(std::lrint(std::clamp(steps, -scale_, scale_ - 1)));
    });
    return integers_;
}

} // namespace stretto::media
