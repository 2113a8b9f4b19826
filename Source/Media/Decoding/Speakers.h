#pragma once

#include "Core/Level.h"

#include <cstdint>
#include <vector>

// How much of each channel goes to each side of a stereo mix. One channel feeds both sides at unity, and
// two are left and right, whatever their labels say.

namespace stretto::media {

/// For WAV and FLAC. `speakerMask` is that of an extensible WAV header; 0 means the usual speakers.
std::vector<StereoGain> foldDownInWavOrder(int channels, std::uint32_t speakerMask = 0);

/// For Vorbis and Opus.
std::vector<StereoGain> foldDownInVorbisOrder(int channels);

} // namespace stretto::media
