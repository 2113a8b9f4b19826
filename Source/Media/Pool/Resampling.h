#pragma once

#include "Media/Decoding/StereoReader.h"

struct soxr;

namespace stretto::media {

/// soxr, with no delay. Its calls throw an Error.
class Resampler {
public:
    /// Further than its filter reaches to either side, in frames at the lower of the two rates.
    static constexpr std::int64_t reach = 192;

    /// With one channel, it uses only the left side of a block.
    Resampler(double fromRate, double toRate, unsigned channels);

    /// Takes all of `input`, and returns how much of `output` it filled. An input with no memory is the end,
    /// and all beyond that is silence.
    int process(const AudioBlock& input, const AudioBlock& output);

private:
    std::unique_ptr<soxr, void (*)(soxr*)> soxr_;
};

struct RateChange {
    int from = 0;
    int to = 0;

    /// The nearest whole length at the new rate.
    Frames lengthOf(Frames original) const;
};

/// Fills `block` with the file at the new rate, from frame `start` at that rate. Nothing carries over from
/// one call to the next, yet neighbouring blocks join without a seam, and there is no delay.
void readResampled(StereoReader& reader, RateChange rates, Frames start, const AudioBlock& block);

} // namespace stretto::media
