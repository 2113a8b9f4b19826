#pragma once

#include "Core/AudioBlock.h"

namespace stretto {

/// Makes audio as late as the audio that it is about to meet.
class LatencyDelay {
public:
    explicit LatencyDelay(int frames) : ring_(frames) {}

    /// Audio thread. In place.
    void process(const AudioBlock& audio) noexcept {
        const AudioBlock ring = ring_.block();
        for (int done = 0; done < audio.frames && ring.frames > 0;) {
            const int count = std::min(audio.frames - done, ring.frames - position_);
            std::swap_ranges(audio.left + done, audio.left + done + count, ring.left + position_);
            std::swap_ranges(audio.right + done, audio.right + done + count, ring.right + position_);
            done += count;
            position_ = (position_ + count) % ring.frames;
        }
    }

private:
    AudioBuffer ring_;
    int position_ = 0;
};

} // namespace stretto
