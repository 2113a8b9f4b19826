#include "Core/FileLocks.h"
#include "Core/PosixDescriptors.h"
#include "Core/SafeWriting.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <tuple>

namespace stretto {
namespace {

constexpr std::string_view partPrefix = ".stretto-";

} // namespace

AtomicFile::AtomicFile(const Path& destination)
    : givenName_(destination), destination_(followLinks(destination)) {
    struct stat existing{};
    const bool replaces = ::stat(destination_.c_str(), &existing) == 0;
    if (replaces && !S_ISREG(existing.st_mode))
        throw Error("cannot write {}: it is not an ordinary file", givenName_.string());
    // A rename would replace even a file that its owner has made read-only.
    if (replaces && ::access(destination_.c_str(), W_OK) != 0)
        fail();

    static std::atomic<unsigned> serial;
    do {
        temporary_ =
            destination_.parent_path() / fmt::format("{}{}-{}.part", partPrefix, ::getpid(), serial++);
        descriptor_ = ::open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor_ < 0 && errno == EEXIST);
    if (descriptor_ < 0)
        fail();
    // This tells removeAbandonedParts() that it is in use.
    ::flock(descriptor_, LOCK_EX | LOCK_NB);
    if (!replaces)
        return;
    // Only root can keep another's ownership, but any member can keep the group.
    if (::fchown(descriptor_, existing.st_uid, existing.st_gid) != 0)
        std::ignore = ::fchown(descriptor_, static_cast<uid_t>(-1), existing.st_gid);
    ::fchmod(descriptor_, existing.st_mode & 0777);
}

AtomicFile::~AtomicFile() {
    ::close(descriptor_);
    if (!temporary_.empty())
        ::unlink(temporary_.c_str());
}

void AtomicFile::write(ByteView bytes) {
    if (!writeAll(descriptor_, bytes))
        fail();
}

void AtomicFile::commit() {
    if (::fsync(descriptor_) != 0 || ::rename(temporary_.c_str(), destination_.c_str()) != 0)
        fail();
    temporary_.clear();
    if (syncFolder(destination_.parent_path()))
        return;
    const std::string cause = causeOf(errno);
    throw UnconfirmedWrite("{} was written, but the disk may not keep it: {}", givenName_.string(), cause);
}

void AtomicFile::fail() const {
    failToWrite(givenName_);
}

void removeAbandonedParts(const Path& folder) {
    for (const Path& file : contentsOf(folder)) {
        const std::string name = file.filename().string();
        if (!name.starts_with(partPrefix) || !name.ends_with(".part"))
            continue;
        pid_t writer = 0;
        std::from_chars(name.data() + partPrefix.size(), name.data() + name.size(), writer);
        // The number covers the moment before the lock is taken, and the lock a writer on another machine.
        if (writer > 0 && ::kill(writer, 0) != 0 && errno == ESRCH && !FileLock(file, {}).wasRefused())
            ::unlink(file.c_str());
    }
}

void removeOwnParts() noexcept {
    constexpr int descriptorsToTry = 4096;
    for (int descriptor = 0; descriptor < descriptorsToTry; ++descriptor) {
        std::array<char, 32> link{"/proc/self/fd/"};
        std::to_chars(link.data() + std::strlen(link.data()), &link.back(), descriptor);
        std::array<char, PATH_MAX> file{};
        if (::readlink(link.data(), file.data(), file.size() - 1) < 0)
            continue;
        std::string_view name(file.data());
        name.remove_prefix(name.rfind('/') + 1);
        const bool isBeingWritten = (::fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDWR;
        if (isBeingWritten && name.starts_with(partPrefix) && name.ends_with(".part"))
            ::unlink(file.data());
    }
}

} // namespace stretto
