#pragma once

#include "Media/Decoding/InputFile.h"

#include <mpg123.h>

namespace stretto::media {

/// libmpg123 on an InputFile: silent, giving floats, and trimming nothing. Through libsndfile it would
/// write to stderr.
class MpegStream {
public:
    explicit MpegStream(InputFile file, long extraFlags = 0);
    MpegStream(const MpegStream&) = delete;
    MpegStream& operator=(const MpegStream&) = delete;

    /// Goes back to the start, forgetting all that it has decoded.
    void restart();
    mpg123_handle* handle() const { return handle_.get(); }
    void throwIfFailed() const { file_.throwIfFailed(); }

private:
    InputFile file_;
    std::unique_ptr<mpg123_handle, decltype(&mpg123_delete)> handle_;
};

} // namespace stretto::media
