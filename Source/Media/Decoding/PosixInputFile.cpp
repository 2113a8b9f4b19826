#include "Core/Error.h"
#include "Core/PosixDescriptors.h"
#include "Media/Decoding/InputFile.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>

namespace stretto::media {
namespace {

[[noreturn]] void failToRead(int code) {
    throw Error("{}", causeOf(code));
}

} // namespace

FileStamp stampOf(const Path& file) {
    const struct stat status = statusOfFile(file);
    constexpr std::int64_t nanosecondsInSecond = 1'000'000'000;
    return {status.st_size, status.st_mtim.tv_sec * nanosecondsInSecond + status.st_mtim.tv_nsec};
}

InputFile::InputFile(const Path& file) : range_{0, static_cast<std::int64_t>(sizeOfFile(file))} {
    // Only now is it known not to be a pipe, whose opening would block.
    descriptor_ = std::make_shared<const Descriptor>(::open(file.c_str(), O_RDONLY | O_CLOEXEC));
    if (descriptor_->number < 0)
        failToRead(errno);
}

InputFile InputFile::part(ByteRange range) const {
    const std::int64_t start = std::clamp<std::int64_t>(range.start, 0, size());
    InputFile result = *this;
    result.range_ = {range_.start + start, std::clamp<std::int64_t>(range.size, 0, size() - start)};
    result.position_ = 0;
    return result;
}

std::string InputFile::bytesAt(std::int64_t offset, std::int64_t count) const {
    InputFile wanted = part({offset, count});
    std::string bytes(wanted.size(), '\0');
    wanted.read(bytes.data(), wanted.size());
    wanted.throwIfFailed();
    return bytes;
}

std::int64_t InputFile::read(void* destination, std::int64_t count) noexcept {
    count = std::min(count, size() - position_);
    std::int64_t done = 0;
    while (done < count && failure_ == 0) {
        const ssize_t got = ::pread(descriptor_->number, static_cast<char*>(destination) + done, count - done,
                                    range_.start + position_ + done);
        if (got > 0)
            done += got;
        else if (got == 0)
            failure_ = ENODATA;
        else if (errno != EINTR)
            failure_ = errno;
    }
    position_ += done;
    return done;
}

std::int64_t InputFile::seek(std::int64_t offset, int whence) noexcept {
    std::int64_t origin = 0;
    if (whence != SEEK_SET)
        origin = whence == SEEK_END ? size() : position_;
    position_ = origin + std::clamp(offset, -origin, size() - origin);
    return position_;
}

void InputFile::throwIfFailed() const {
    if (failure_ == ENODATA)
        throw Error("it has changed since it was opened");
    if (failure_ != 0)
        failToRead(failure_);
}

} // namespace stretto::media
