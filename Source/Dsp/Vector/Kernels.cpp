#include "Dsp/Vector/Kernels.h"

#include <bit>
#include <numbers>

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Dsp/Vector/Kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stretto::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using std::numbers::ln2_v;

constexpr float decibelsInOctave = 20 * ln2_v<float> / std::numbers::ln10_v<float>;
constexpr int mantissaBits = 23;

/// Calls `step` with a tag and an index: for whole vectors, and then for each sample that is left.
template <typename Step>
HWY_INLINE void forEachVector(int count, const Step& step) {
    const hn::ScalableTag<float> whole;
    const auto lanes = static_cast<int>(hn::Lanes(whole));
    int index = 0;
    for (; index + lanes <= count; index += lanes)
        step(whole, index);
    for (; index < count; ++index)
        step(hn::CappedTag<float, 1>(), index);
}

void scaleBySteady(const float* from, float gain, float* to, int count) {
    forEachVector(count, [=](auto tag, int at) HWY_ATTR {
        hn::StoreU(hn::LoadU(tag, from + at) * hn::Set(tag, gain), tag, to + at);
    });
}

void scaleByMoving(const float* from, const float* gains, float* to, int count) {
    forEachVector(count, [=](auto tag, int at) HWY_ATTR {
        hn::StoreU(hn::LoadU(tag, from + at) * hn::LoadU(tag, gains + at), tag, to + at);
    });
}

void addScaled(const float* from, float gain, float* to, int count) {
    forEachVector(count, [=](auto tag, int at) HWY_ATTR {
        hn::StoreU(hn::LoadU(tag, to + at) + hn::LoadU(tag, from + at) * hn::Set(tag, gain), tag, to + at);
    });
}

// Magnitudes order as their bits do, and there a NaN is the largest of all.
float findPeak(const float* samples, int count) {
    const hn::ScalableTag<float> floats;
    const hn::RebindToSigned<decltype(floats)> bits;
    const auto lanes = static_cast<int>(hn::Lanes(floats));
    auto peaks = hn::Zero(bits);
    int index = 0;
    for (; index + lanes <= count; index += lanes)
        peaks = hn::Max(peaks, hn::BitCast(bits, hn::Abs(hn::LoadU(floats, samples + index))));
    std::int32_t peak = hn::GetLane(hn::MaxOfLanes(bits, peaks));
    for (; index < count; ++index)
        peak = std::max(peak, std::bit_cast<std::int32_t>(std::abs(samples[index])));
    return std::bit_cast<float>(peak);
}

float addSquares(const float* samples, int count) {
    const hn::ScalableTag<float> floats;
    const auto lanes = static_cast<int>(hn::Lanes(floats));
    auto sums = hn::Zero(floats);
    int index = 0;
    for (; index + lanes <= count; index += lanes)
        sums += hn::LoadU(floats, samples + index) * hn::LoadU(floats, samples + index);
    float sum = hn::GetLane(hn::SumOfLanes(floats, sums));
    for (; index < count; ++index)
        sum += samples[index] * samples[index];
    return sum;
}

// These two are series of plain sums and products, since Highway's own functions fuse them on some
// processors.

void toDecibels(const float* left, const float* right, float* decibels, int count) {
    forEachVector(count, [=](auto tag, int at) HWY_ATTR {
        const hn::RebindToSigned<decltype(tag)> bits;
        const auto number = [tag](float value) HWY_ATTR { return hn::Set(tag, value); };
        const auto level = hn::Max(hn::BitCast(bits, hn::Abs(hn::LoadU(tag, left + at))),
                                   hn::BitCast(bits, hn::Abs(hn::LoadU(tag, right + at))));
        // Whole octaves, and a rest that is within half of one of 1.
        const auto octaves =
            hn::ShiftRight<mantissaBits>(level - hn::BitCast(bits, number(std::numbers::sqrt2_v<float> / 2)));
        const auto rest = hn::BitCast(tag, level - hn::ShiftLeft<mantissaBits>(octaves));
        const auto z = (rest - number(1)) / (rest + number(1));
        auto series = number(0);
        for (const float power : {7.0f, 5.0f, 3.0f, 1.0f})
            series = series * (z * z) + number(2 / power / ln2_v<float>);
        hn::StoreU((hn::ConvertTo(tag, octaves) + z * series) * number(decibelsInOctave), tag, decibels + at);
    });
}

void scaleByDecibels(const float* decibels, float* left, float* right, int count) {
    forEachVector(count, [=](auto tag, int at) HWY_ATTR {
        const hn::RebindToSigned<decltype(tag)> bits;
        const auto number = [tag](float value) HWY_ATTR { return hn::Set(tag, value); };
        const auto exact = hn::Clamp(hn::LoadU(tag, decibels + at) * number(1 / decibelsInOctave),
                                     number(-100), number(100));
        const auto octaves = hn::Round(exact);
        const auto rest = (exact - octaves) * number(ln2_v<float>);
        auto series = number(0);
        for (const float factorial : {720.0f, 120.0f, 24.0f, 6.0f, 2.0f, 1.0f, 1.0f})
            series = series * rest + number(1 / factorial);
        const auto gain = hn::BitCast(tag, hn::BitCast(bits, series) +
                                               hn::ShiftLeft<mantissaBits>(hn::ConvertTo(bits, octaves)));
        hn::StoreU(hn::LoadU(tag, left + at) * gain, tag, left + at);
        hn::StoreU(hn::LoadU(tag, right + at) * gain, tag, right + at);
    });
}

} // namespace
} // namespace stretto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stretto {

HWY_EXPORT(scaleBySteady);
HWY_EXPORT(scaleByMoving);
HWY_EXPORT(addScaled);
HWY_EXPORT(findPeak);
HWY_EXPORT(addSquares);
HWY_EXPORT(toDecibels);
HWY_EXPORT(scaleByDecibels);

void applyGain(const AudioBlock& from, StereoGain gain, const AudioBlock& to) noexcept {
    HWY_DYNAMIC_DISPATCH(scaleBySteady)(from.left, gain.left, to.left, to.frames);
    HWY_DYNAMIC_DISPATCH(scaleBySteady)(from.right, gain.right, to.right, to.frames);
}

void applyGain(const AudioBlock& from, ParameterSignal gain, const AudioBlock& to) noexcept {
    if (!gain.isMoving()) {
        applyGain(from, StereoGain{gain.steady, gain.steady}, to);
        return;
    }
    HWY_DYNAMIC_DISPATCH(scaleByMoving)(from.left, gain.moving, to.left, to.frames);
    HWY_DYNAMIC_DISPATCH(scaleByMoving)(from.right, gain.moving, to.right, to.frames);
}

void addWithGain(const AudioBlock& from, float gain, const AudioBlock& to) noexcept {
    HWY_DYNAMIC_DISPATCH(addScaled)(from.left, gain, to.left, to.frames);
    HWY_DYNAMIC_DISPATCH(addScaled)(from.right, gain, to.right, to.frames);
}

float peakOf(const float* samples, int count) noexcept {
    return HWY_DYNAMIC_DISPATCH(findPeak)(samples, count);
}

float peakOf(const AudioBlock& audio) noexcept {
    const float left = peakOf(audio.left, audio.frames);
    return std::isnan(left) ? left : std::max(peakOf(audio.right, audio.frames), left);
}

float sumOfSquares(const float* samples, int count) noexcept {
    return HWY_DYNAMIC_DISPATCH(addSquares)(samples, count);
}

bool scrub(const AudioBlock& block) noexcept {
    if (std::isfinite(peakOf(block)))
        return false;
    for (float* side : block.channels())
        std::replace_if(side, side + block.frames, [](float sample) { return !std::isfinite(sample); }, 0.0f);
    return true;
}

void measureDecibels(const AudioBlock& audio, float* decibels) noexcept {
    HWY_DYNAMIC_DISPATCH(toDecibels)(audio.left, audio.right, decibels, audio.frames);
}

void applyDecibels(const float* decibels, const AudioBlock& audio) noexcept {
    HWY_DYNAMIC_DISPATCH(scaleByDecibels)(decibels, audio.left, audio.right, audio.frames);
}

} // namespace stretto
#endif
