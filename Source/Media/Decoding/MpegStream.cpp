#include "Media/Decoding/MpegStream.h"

#include "Media/Decoding/Formats.h"

namespace stretto::media {

MpegStream::MpegStream(InputFile file, long extraFlags)
    : file_(std::move(file)), handle_(mpg123_new(nullptr, nullptr), mpg123_delete) {
    if (!handle_)
        throw std::bad_alloc();
    mpg123_param(handle(), MPG123_REMOVE_FLAGS, MPG123_GAPLESS, 0);
    mpg123_param(handle(), MPG123_ADD_FLAGS,
                 MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_SKIP_ID3V2 | extraFlags, 0);
    mpg123_param(handle(), MPG123_RESYNC_LIMIT, -1, 0);
    mpg123_replace_reader_handle(
        handle(),
        [](void* input, void* into, std::size_t count) -> mpg123_ssize_t {
            return static_cast<InputFile*>(input)->read(into, static_cast<std::int64_t>(count));
        },
        [](void* input, off_t offset, int whence) -> off_t {
            return static_cast<InputFile*>(input)->seek(offset, whence);
        },
        nullptr);
    restart();
}

void MpegStream::restart() {
    file_.seek(0, SEEK_SET);
    if (mpg123_open_handle(handle(), &file_) != MPG123_OK)
        throw Error("its MP3 audio is damaged");
}

std::optional<std::int64_t> findMp3Frames(const InputFile& file) {
    constexpr std::int64_t searchedBytes = 256 << 10;
    constexpr std::int64_t headerSize = 4;
    const MpegStream stream(file.part({0, searchedBytes}), MPG123_IGNORE_INFOFRAME);

    ByteRange run;
    int framesInRun = 0;
    for (;;) {
        const int status = mpg123_framebyframe_next(stream.handle());
        std::size_t bodySize = 0;
        mpg123_frameinfo frame{};
        if ((status != MPG123_OK && status != MPG123_NEW_FORMAT) ||
            mpg123_framedata(stream.handle(), nullptr, nullptr, &bodySize) != MPG123_OK ||
            mpg123_info(stream.handle(), &frame) != MPG123_OK)
            break;
        const std::int64_t start = mpg123_framepos(stream.handle());
        if (start != run.start + run.size) {
            run = {start, 0};
            framesInRun = 0;
        }
        run.size += headerSize + static_cast<std::int64_t>(bodySize);
        // Layer 1 and frames of no stated size are what quiet PCM looks like.
        const bool plausible = frame.layer > 1 && (frame.bitrate > 0 || run.start == 0);
        const int convincingRun = run.start == 0 && frame.bitrate > 0 ? 2 : 5;
        if (plausible && (++framesInRun >= convincingRun || run.size == file.size()))
            return run.start;
    }
    stream.throwIfFailed();
    return std::nullopt;
}

} // namespace stretto::media
