#pragma once

#include "Core/AudioBlock.h"
#include "Dsp/Parts/Blend.h"
#include "Dsp/Parts/DelayLines.h"

#include <atomic>

namespace stretto {

/// A stereo delay of whole frames. It goes to a new time by a crossfade, so the pitch does not bend.
class VariableDelay {
public:
    using Frame = DelayLines<2>::Frame;

    VariableDelay(Seconds longest, Seconds initial, int sampleRate)
        : sampleRate_(sampleRate),
          fadeFrames_(sampleRate / 40),
          longest_(framesIn(longest)),
          lines_(longest_) {
        setTime(initial);
    }

    /// Up to the longest. It is at least one frame.
    void setTime(Seconds time) noexcept {
        if (isAtRest())
            from_ = to_ = 0;
        wanted_ = framesIn(time);
        longestInUse_.store(std::max({wanted_, from_, to_}), std::memory_order_relaxed);
    }

    /// Call this and then write(), once a frame.
    Frame read() noexcept {
        return isSteady() ? Frame{lines_.read(0, from_), lines_.read(1, from_)} : readChanging();
    }

    void write(const Frame& frame) noexcept {
        lines_.write(frame);
        framesToEmpty_ = frame == Frame{} ? std::max(0, framesToEmpty_ - 1) : longest_;
    }

    /// The most frames that the next two can take at once.
    int reach() const noexcept { return isSteady() ? from_ : 1; }

    void read(const AudioBlock& to) noexcept {
        if (!isSteady()) {
            const Frame frame = readChanging();
            *to.left = frame[0];
            *to.right = frame[1];
            return;
        }
        for (const std::size_t side : {0, 1})
            lines_.read(side, from_, to.channels()[side], to.frames);
    }

    void write(const AudioBlock& from) noexcept {
        lines_.write(from.channels(), from.frames);
        int sounding = from.frames;
        while (sounding > 0 && from.left[sounding - 1] == 0 && from.right[sounding - 1] == 0)
            --sounding;
        framesToEmpty_ = std::max(0, (sounding > 0 ? longest_ : framesToEmpty_) - (from.frames - sounding));
    }

    /// It holds only silence, so it has nothing to fade from either.
    bool isAtRest() const noexcept {
        return framesToEmpty_ == 0 && faded_ == 0 && (from_ == wanted_ || from_ == 0);
    }

    void reset() noexcept {
        lines_.reset();
        from_ = to_ = faded_ = framesToEmpty_ = 0;
    }

    /// Any thread. During a change, the longer of the times.
    Seconds time() const noexcept {
        return toSeconds(Frames{longestInUse_.load(std::memory_order_relaxed)}, sampleRate_);
    }

private:
    bool isSteady() const noexcept { return from_ == wanted_ && faded_ == 0; }

    /// Apart, so that read() is small enough to be inlined.
    [[gnu::noinline]] Frame readChanging() noexcept {
        if (from_ == 0)
            from_ = wanted_;
        if (faded_ == 0)
            to_ = wanted_;
        Frame frame{lines_.read(0, from_), lines_.read(1, from_)};
        if (to_ == from_)
            return frame;

        const float share = smoothStep(static_cast<float>(++faded_) / static_cast<float>(fadeFrames_));
        for (std::size_t side = 0; side < frame.size(); ++side)
            frame[side] += share * (lines_.read(side, to_) - frame[side]);
        if (faded_ == fadeFrames_) {
            from_ = to_;
            faded_ = 0;
        }
        return frame;
    }

    int framesIn(Seconds time) const noexcept {
        return std::max(1, static_cast<int>(toFrames(time, sampleRate_).value));
    }

    int sampleRate_;
    int fadeFrames_;
    int longest_;
    DelayLines<2> lines_;
    int framesToEmpty_ = 0;
    int wanted_ = 0;
    /// 0 until the first frame, which has nothing to fade from.
    int from_ = 0;
    int to_ = 0;
    int faded_ = 0;
    std::atomic<int> longestInUse_ = 0;
};

} // namespace stretto
