#pragma once

#include "Dsp/Vector/Kernels.h"

#include <utility>

namespace stretto {

/// A block of stereo audio that knows when it is silent, so that silence costs nothing. It is read at
/// the length that it was written at. Audio thread.
class SignalBuffer {
public:
    bool isSilent() const noexcept { return isSilent_; }
    void silence() noexcept { isSilent_ = true; }

    /// For a caller that fills all of it.
    AudioBlock overwrite(int frames) noexcept {
        isSilent_ = false;
        return sound(frames);
    }

    /// To read or change. Silence is written out now, and no longer counts as such.
    AudioBlock samples(int frames) noexcept {
        const bool wasSilent = isSilent_;
        const AudioBlock audio = overwrite(frames);
        if (wasSilent)
            audio.clear();
        return audio;
    }

    /// Any thread may, while none writes. Not while it is silent.
    AudioBlock sound(int frames) noexcept {
        // Close together, the sides of a short block share a page of memory.
        constexpr int framesInLine = 16;
        const int rightStart = (frames + framesInLine - 1) / framesInLine * framesInLine;
        return {samples_.data(), samples_.data() + rightStart, frames};
    }

    void add(const AudioBlock& audio, float gain) noexcept {
        if (isSilent_)
            applyGain(audio, StereoGain{gain, gain}, overwrite(audio.frames));
        else
            addWithGain(audio, gain, sound(audio.frames));
    }

    /// Added to 0, so that the sign of a zero does not tell which short cuts were taken.
    void copyTo(const AudioBlock& output) noexcept {
        output.clear();
        if (!isSilent_)
            addWithGain(sound(output.frames), 1, output);
    }

private:
    bool isSilent_ = true;
    alignas(64) std::array<float, std::size_t{2} * maxBlockFrames> samples_{};
};

} // namespace stretto
