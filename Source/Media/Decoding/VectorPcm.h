#pragma once

#include "Core/AudioBlock.h"

#include <cstdint>

namespace stretto::media {

/// The little-endian samples that nearly every recording has.
enum class PlainPcm { int16, int24, float32 };

/// How far past its last frame unpackPcm() may read.
inline constexpr int pcmSlackBytes = 64;
inline constexpr int pcmFramesInStep = 16;

/// Turns mono or stereo frames into finite floats, as libsndfile would. The length of `to` is a multiple of
/// pcmFramesInStep.
void unpackPcm(const std::uint8_t* bytes, PlainPcm encoding, int channels, const AudioBlock& to);

} // namespace stretto::media
