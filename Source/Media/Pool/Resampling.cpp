#include "Media/Pool/Resampling.h"

#include <soxr.h>

#include <mutex>
#include <numeric>

namespace stretto::media {
namespace {

/// Further than soxr's filter reaches to either side, in frames at the lower of the two rates.
constexpr std::int64_t filterReach = 192;

using Soxr = std::unique_ptr<soxr, decltype(&soxr_delete)>;

Soxr makeSoxr(RateChange rates, unsigned channels) {
    const soxr_io_spec_t planar = soxr_io_spec(SOXR_FLOAT32_S, SOXR_FLOAT32_S);
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, SOXR_HI_PREC_CLOCK);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    soxr_error_t error = nullptr;
    // soxr designs its filters with tables that all threads share.
    static std::mutex designing;
    const std::scoped_lock lock(designing);
    Soxr resampler(soxr_create(rates.from, rates.to, channels, &error, &planar, &quality, &oneThread),
                   soxr_delete);
    if (error)
        throw Error("it cannot be resampled from {} to {} Hz: {}", rates.from, rates.to, error);
    return resampler;
}

/// soxr takes all that is beyond `input` to be silence.
void resampleWhole(RateChange rates, unsigned channels, const AudioBlock& input, const AudioBlock& output) {
    const Soxr resampler = makeSoxr(rates, channels);
    const auto process = [&](const void* from, int frames, const AudioBlock& into) {
        std::size_t made = 0;
        if (const soxr_error_t error =
                soxr_process(resampler.get(), from, frames, nullptr,
                             static_cast<void*>(into.channels().data()), into.frames, &made))
            throw Error("resampling failed: {}", error);
        return static_cast<int>(made);
    };
    const int made = process(static_cast<const void*>(input.channels().data()), input.frames, output);
    if (made < output.frames)
        process(nullptr, 0, output.slice(made, output.frames - made));
}

std::int64_t divideRoundingUp(std::int64_t number, std::int64_t divisor) {
    return number / divisor + (number % divisor > 0 ? 1 : 0);
}

} // namespace

Frames RateChange::lengthOf(Frames original) const {
    return Frames{original.value / from * to + (original.value % from * to + from / 2) / from};
}

void readResampled(StereoReader& reader, RateChange rates, Frames start, const AudioBlock& block) {
    if (rates.from == rates.to) {
        reader.read(start, block);
        return;
    }
    // The frames of the two rates coincide once in a cycle, and only there can a resampler start in phase.
    const std::int64_t inputCycle = rates.from / std::gcd(rates.from, rates.to);
    const std::int64_t outputCycle = rates.to / std::gcd(rates.from, rates.to);
    const std::int64_t margin = divideRoundingUp(filterReach * rates.to, std::min(rates.from, rates.to));
    const std::int64_t firstCycle = -divideRoundingUp(margin - start.value, outputCycle);
    const auto runUp = static_cast<int>(start.value - firstCycle * outputCycle);

    AudioBuffer input(
        static_cast<int>(divideRoundingUp((runUp + block.frames + margin) * inputCycle, outputCycle)));
    AudioBuffer output(runUp + block.frames);
    reader.read(Frames{firstCycle * inputCycle}, input.block());
    resampleWhole(rates, reader.isMono() ? 1 : 2, input.block(), output.block());
    const AudioBlock wanted = output.block().slice(runUp, block.frames);
    block.copy(reader.isMono() ? AudioBlock{wanted.left, wanted.left, wanted.frames} : wanted);
    for (float* side : block.channels())
        silenceNonFinite(std::span(side, block.frames));
}

} // namespace stretto::media
