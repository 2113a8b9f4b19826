#include "Media/Encoding/OutputFile.h"

#include <fcntl.h>
#include <unistd.h>

namespace stretto::media {

void OutputFile::write(const void* bytes, std::int64_t count) noexcept {
    try {
        if (!failure_)
            file_.write({static_cast<const std::uint8_t*>(bytes), static_cast<std::size_t>(count)});
    } catch (...) {
        failure_ = std::current_exception();
    }
    position_ += count;
    size_ = std::max(size_, position_);
}

std::int64_t OutputFile::seek(std::int64_t offset, int whence) noexcept {
    if (whence != SEEK_SET)
        offset += whence == SEEK_END ? size_ : position_;
    position_ = offset;
    return ::lseek(file_.descriptor(), offset, SEEK_SET);
}

void OutputFile::makeRoomAtStart(std::int64_t count) {
    Bytes buffer(std::size_t{1} << 20);
    for (std::int64_t end = size_; end > 0;) {
        const std::int64_t length = std::min<std::int64_t>(end, std::ssize(buffer));
        end -= length;
        if (::pread(file_.descriptor(), buffer.data(), length, end) != length)
            fail("what was written cannot be read back");
        seek(end + count, SEEK_SET);
        write(buffer.data(), length);
        throwIfFailed();
    }
}

void OutputFile::throwIfFailed() const {
    if (failure_)
        std::rethrow_exception(failure_);
}

void OutputFile::fail(std::string_view cause) const {
    throwIfFailed();
    throw Error("cannot write {}: {}", name_, cause);
}

void OutputFile::beginSyncing() noexcept {
    constexpr std::int64_t megabyte = 1 << 20;
    if (const std::int64_t whole = size_ / megabyte * megabyte; whole > syncedTo_) {
        ::sync_file_range(file_.descriptor(), syncedTo_, whole - syncedTo_, SYNC_FILE_RANGE_WRITE);
        syncedTo_ = whole;
    }
}

void OutputFile::commit() {
    throwIfFailed();
    file_.commit();
}

} // namespace stretto::media
