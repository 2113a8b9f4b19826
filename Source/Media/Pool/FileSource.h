#pragma once

#include "Media/Pool/PagedSource.h"
#include "Media/Pool/Resampling.h"

namespace stretto::media {

/// One version of a file at one rate.
class FileSource final : public PagedSource {
public:
    /// Examines the file, and closes it again. Throws an Error.
    static std::shared_ptr<FileSource> open(const Path& file, int sampleRate);
    FileSource(Path file, FileStamp stamp, EncodedAudio audio, RateChange rates);

    FileStamp stamp() const { return stamp_; }
    int sampleRate() const { return rates_.to; }
    bool isMono() const { return audio_.foldDown.size() == 1; }

    /// Always fills the page.
    bool load(std::int64_t index, Page& page, OpenReaders& readers) override;

private:
    void checkUnchanged() const;

    FileStamp stamp_;
    EncodedAudio audio_;
    RateChange rates_;
};

} // namespace stretto::media
