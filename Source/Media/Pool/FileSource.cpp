#include "Media/Pool/FileSource.h"

#include "Media/Pool/OpenReaders.h"

namespace stretto::media {

std::shared_ptr<FileSource> FileSource::open(const Path& file, int sampleRate) {
    constexpr int mostDays = 30;
    const FileStamp stamp = stampOf(file);
    EncodedAudio audio = examine(InputFile(file));
    if (audio.info.length() > Seconds{mostDays * 24 * 60 * 60})
        throw Error("it is more than {} days long", mostDays);
    if (sampleRate < 1)
        throw Error("it cannot be played at {} Hz", sampleRate);
    const RateChange rates{audio.info.sampleRate, sampleRate};
    return std::make_shared<FileSource>(file, stamp, std::move(audio), rates);
}

FileSource::FileSource(Path file, FileStamp stamp, EncodedAudio audio, RateChange rates)
    : PagedSource(std::move(file), rates.lengthOf(audio.info.frames)),
      stamp_(stamp),
      audio_(std::move(audio)),
      rates_(rates) {}

bool FileSource::load(std::int64_t index, Page& page, OpenReaders& readers) {
    if (staysPacked())
        withReader(readers, [&](StereoReader& reader) {
            reader.readStored(Frames{index * Page::frames}, Page::frames, page.bytes());
        });
    else
        decode(index, page, readers);
    return true;
}

void FileSource::decode(std::int64_t index, Page& page, OpenReaders& readers) {
    withReader(readers, [&](StereoReader& reader) {
        readResampled(reader, rates_, Frames{index * Page::frames}, page.block());
    });
}

void FileSource::copyOut(Page& page, int offset, const AudioBlock& block) const noexcept {
    if (!staysPacked()) {
        PagedSource::copyOut(page, offset, block);
        return;
    }
    unpackPcm(page.bytes() + audio_.plain->bytesIn(offset), *audio_.plain, block);
}

void FileSource::withReader(OpenReaders& readers, const std::function<void(StereoReader&)>& use) {
    const std::shared_ptr<PagedSource> self = shared_from_this();
    std::unique_ptr<StereoReader> reader = readers.take(self);
    if (!reader) {
        checkUnchanged();
        reader = std::make_unique<StereoReader>(InputFile(file()), audio_);
    }
    use(*reader);
    checkUnchanged();
    readers.keep(self, std::move(reader));
}

void FileSource::checkUnchanged() const {
    if (stampOf(file()) != stamp_)
        throw Error("it has changed since it was opened");
}

} // namespace stretto::media
