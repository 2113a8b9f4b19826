#pragma once

#include "Media/Decoding/StereoReader.h"

namespace stretto::media {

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
