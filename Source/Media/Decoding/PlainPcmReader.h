#pragma once

#include "Media/Decoding/InputFile.h"
#include "Media/Decoding/VectorPcm.h"

namespace stretto::media {

/// Fills `block` from `start` on, straight from the bytes of `samples`, which have all of those frames. It
/// keeps nothing from call to call. Throws an Error when the disk fails.
void readPlainPcm(InputFile& samples, PlainPcm encoding, int channels, Frames start, const AudioBlock& block);

} // namespace stretto::media
