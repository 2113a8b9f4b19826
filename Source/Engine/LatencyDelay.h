#pragma once

#include "Engine/SignalBuffer.h"

namespace stretto {

/// Makes audio as late as the audio that it is about to meet. Both calls are in place, on the audio thread.
class LatencyDelay {
public:
    explicit LatencyDelay(int frames) : ring_(frames) {}

    void process(const AudioBlock& audio) noexcept {
        const AudioBlock ring = ring_.block();
        for (int done = 0; done < audio.frames && ring.frames > 0;) {
            const int count = std::min(audio.frames - done, ring.frames - position_);
            std::swap_ranges(audio.left + done, audio.left + done + count, ring.left + position_);
            std::swap_ranges(audio.right + done, audio.right + done + count, ring.right + position_);
            done += count;
            position_ = (position_ + count) % ring.frames;
        }
        framesToEmpty_ = ring.frames;
    }

    void process(SignalBuffer& audio, int frames) noexcept {
        if (audio.isSilent() && framesToEmpty_ <= 0)
            return;
        const int left = audio.isSilent() ? framesToEmpty_ - frames : ring_.block().frames;
        process(audio.samples(frames));
        framesToEmpty_ = left;
    }

private:
    AudioBuffer ring_;
    int position_ = 0;
    int framesToEmpty_ = 0;
};

} // namespace stretto
