#include "Engine/Declicker.h"

#include "Dsp/Parts/Blend.h"
#include "Dsp/Vector/Kernels.h"

namespace stretto {

void Declicker::add(const ClipList& clips, Frames position, float sign, Scratch& scratch) noexcept {
    if (clips.empty())
        return;
    const int length = correction_.block().frames;
    scratch.moreAudio.silence();
    clips.addThoseUnderWay(scratch.moreAudio, {position, position + Frames{length}}, scratch.audio);
    if (scratch.moreAudio.isSilent())
        return;
    const AudioBlock audio = scratch.moreAudio.sound(length);

    Scratch::Signal& fall = scratch.levels.front();
    for (int frame = 0; frame < length; ++frame)
        fall[frame] = 1 - smoothStep(static_cast<float>(frame) / static_cast<float>(length));
    applyGain(audio, ParameterSignal{.moving = fall.data()}, audio);
    correction_.block().add(audio, sign);
    framesLeft_ = length;
}

void Declicker::addTo(SignalBuffer& sum, int frames) noexcept {
    const int count = std::min(frames, framesLeft_);
    if (count == 0)
        return;
    const AudioBlock correction = correction_.first(framesLeft_);
    sum.samples(frames).slice(0, count).add(correction);
    framesLeft_ -= count;
    for (float* side : correction.channels())
        std::fill_n(std::copy_n(side + count, framesLeft_, side), count, 0.0f);
}

} // namespace stretto
