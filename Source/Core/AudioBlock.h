#pragma once

#include "Core/Time.h"

#include <algorithm>
#include <array>
#include <vector>

namespace stretto {

/// The engine cuts whatever a device asks for into blocks of at most this.
inline constexpr int maxBlockFrames = 1024;

/// Stereo samples that something else owns. Safe on the audio thread.
struct AudioBlock {
    float* left = nullptr;
    float* right = nullptr;
    int frames = 0;

    std::array<float*, 2> channels() const noexcept { return {left, right}; }
    AudioBlock slice(int start, int count) const noexcept { return {left + start, right + start, count}; }

    void clear() const noexcept {
        std::fill_n(left, frames, 0.0f);
        std::fill_n(right, frames, 0.0f);
    }

    /// `source` is at least as long as this block, here and in add().
    void copy(const AudioBlock& source) const noexcept {
        std::copy_n(source.left, frames, left);
        std::copy_n(source.right, frames, right);
    }

    void add(const AudioBlock& source, float gain = 1) const noexcept {
        for (int frame = 0; frame < frames; ++frame)
            left[frame] += gain * source.left[frame];
        for (int frame = 0; frame < frames; ++frame)
            right[frame] += gain * source.right[frame];
    }
};

/// Owns stereo samples, silent at first. They stay where they are when it is moved.
class AudioBuffer {
public:
    explicit AudioBuffer(int frames = maxBlockFrames)
        : samples_(2 * static_cast<std::size_t>(frames)), frames_(frames) {}

    AudioBlock block() noexcept { return first(frames_); }
    AudioBlock first(int frames) noexcept { return {samples_.data(), samples_.data() + frames_, frames}; }

private:
    std::vector<float> samples_;
    int frames_;
};

} // namespace stretto
