#pragma once

#include "Media/Decoding/InputFile.h"
#include "Media/WaveformLibrary.h"

namespace stretto::media {

/// Keeps outlines in a folder, in one file for each audio file. It can only save time, so it reports no
/// failure.
class OutlineCache {
public:
    explicit OutlineCache(Path folder) : folder_(std::move(folder)) {}

    /// Nothing unless it is intact, and of this very version of `audio`.
    std::optional<Waveform::Outline> load(const Path& audio, FileStamp stamp) const;
    void store(const Path& audio, FileStamp stamp, const Waveform::Outline& outline) const;

private:
    Path fileFor(const Path& audio) const;

    Path folder_;
};

} // namespace stretto::media
