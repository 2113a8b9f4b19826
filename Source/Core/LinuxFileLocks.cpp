#include "Core/FileLocks.h"
#include "Core/SafeWriting.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <thread>

namespace stretto {
namespace {

struct flock oneByteLock(short type, std::uint32_t place) {
    struct flock range{};
    range.l_type = type;
    range.l_whence = SEEK_SET;
    range.l_start = place;
    range.l_len = 1;
    return range;
}

} // namespace

FileLock::FileLock(const Path& path, std::chrono::milliseconds patience)
    : descriptor_(::open(path.c_str(), O_RDWR | O_CLOEXEC)) {
    // NFS locks only what is open for writing, which a folder cannot be.
    if (descriptor_ < 0)
        descriptor_ = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        wasRefused_ = std::chrono::steady_clock::now() >= deadline;
        if (wasRefused_)
            return;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

FileLock::~FileLock() {
    // Closing is not enough while a child that was just forked has a copy of the descriptor.
    ::flock(descriptor_, LOCK_UN);
    ::close(descriptor_);
}

// The mark is a read lock on one byte of the file's folder, at a place that the file's name decides.
OpenMark::OpenMark(const Path& file) {
    const Path real = followLinks(file);
    folder_ = ::open(real.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    place_ = static_cast<std::uint32_t>(std::hash<std::string>{}(real.filename().string()) >> 1U);
    struct flock range = oneByteLock(F_RDLCK, place_);
    ::fcntl(folder_, F_OFD_SETLK, &range);
}

OpenMark::~OpenMark() {
    ::close(folder_);
}

bool OpenMark::isShared() const {
    struct flock range = oneByteLock(F_WRLCK, place_);
    return ::fcntl(folder_, F_OFD_GETLK, &range) == 0 && range.l_type != F_UNLCK;
}

} // namespace stretto
