#pragma once

#include "Media/Decoding/Decoder.h"
#include "Media/WaveformLibrary.h"

namespace stretto::media {

/// Decodes the whole file, asking `carryOn` every few milliseconds. Gives nothing if that says no.
std::optional<Waveform::Outline> traceOutline(const InputFile& file, const EncodedAudio& audio,
                                              const std::function<bool()>& carryOn);

} // namespace stretto::media
