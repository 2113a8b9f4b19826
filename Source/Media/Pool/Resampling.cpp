#include "Media/Pool/Resampling.h"

#include <soxr.h>

#include <mutex>
#include <numeric>

namespace stretto::media {
namespace {

void resampleWhole(RateChange rates, unsigned channels, const AudioBlock& input, const AudioBlock& output) {
    Resampler resampler(rates.from, rates.to, channels);
    const int made = resampler.process(input, output);
    if (made < output.frames)
        resampler.process({}, output.slice(made, output.frames - made));
}

std::int64_t divideRoundingUp(std::int64_t number, std::int64_t divisor) {
    return number / divisor + (number % divisor > 0 ? 1 : 0);
}

} // namespace

Resampler::Resampler(double fromRate, double toRate, unsigned channels) : soxr_(nullptr, soxr_delete) {
    const soxr_io_spec_t planar = soxr_io_spec(SOXR_FLOAT32_S, SOXR_FLOAT32_S);
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, SOXR_HI_PREC_CLOCK);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    soxr_error_t error = nullptr;
    // soxr designs its filters with tables that all threads share.
    static std::mutex designing;
    const std::scoped_lock lock(designing);
    soxr_.reset(soxr_create(fromRate, toRate, channels, &error, &planar, &quality, &oneThread));
    if (error)
        throw Error("it cannot be resampled from {} to {} Hz: {}", fromRate, toRate, error);
}

int Resampler::process(const AudioBlock& input, const AudioBlock& output) {
    const auto from = input.channels();
    std::size_t made = 0;
    if (const soxr_error_t error = soxr_process(
            soxr_.get(), input.left ? static_cast<const void*>(from.data()) : nullptr, input.frames, nullptr,
            static_cast<void*>(output.channels().data()), output.frames, &made))
        throw Error("resampling failed: {}", error);
    return static_cast<int>(made);
}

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
    const std::int64_t margin = divideRoundingUp(Resampler::reach * rates.to, std::min(rates.from, rates.to));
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
