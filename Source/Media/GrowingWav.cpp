#include "Media/GrowingWav.h"

namespace stretto {

GrowingWav::GrowingWav(std::unique_ptr<GrowingFile> file, int sampleRate, int channels,
                       std::int64_t largestPlainData)
    : file_(std::move(file)),
      largestPlainData_(largestPlainData),
      header_{sampleRate, channels, BitDepth::float32, media::WavHeader::Form::roomy} {
    file_->append(asBytes(header_.bytes()));
}

// The samples go first, so that the header never promises more than is there.
void GrowingWav::append(std::span<const float> samples) {
    file_->append({reinterpret_cast<const std::uint8_t*>(samples.data()), samples.size_bytes()});
    media::WavHeader longer = header_;
    longer.dataSize += static_cast<std::int64_t>(samples.size_bytes());
    if (longer.dataSize > largestPlainData_)
        longer.form = media::WavHeader::Form::rf64;
    file_->overwriteStart(asBytes(longer.bytes()));
    header_ = longer;
}

} // namespace stretto
