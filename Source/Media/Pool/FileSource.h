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

    /// Always fills the page. Integers that need no decoder and no resampling stay as they are until they are
    /// played: they are less to move through memory than floats.
    bool load(std::int64_t index, Page& page, OpenReaders& readers) override;
    /// Always as floats.
    void decode(std::int64_t index, Page& page, OpenReaders& readers);

private:
    void copyOut(Page& page, int offset, const AudioBlock& block) const noexcept override;
    bool staysPacked() const noexcept {
        return audio_.plain && audio_.plain->bytesInSample < 4 && rates_.from == rates_.to;
    }
    void withReader(OpenReaders& readers, const std::function<void(StereoReader&)>& use);
    void checkUnchanged() const;

    FileStamp stamp_;
    EncodedAudio audio_;
    RateChange rates_;
};

} // namespace stretto::media
