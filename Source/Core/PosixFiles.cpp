#include "Core/FileLocks.h"
#include "Core/GrowingFile.h"
#include "Core/SafeWriting.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cctype>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>
#include <tuple>

namespace stretto {
namespace {

std::string lastSystemError() {
    std::string text = std::generic_category().message(errno);
    text.front() = static_cast<char>(std::tolower(text.front()));
    return text;
}

[[noreturn]] void failToWrite(const Path& file) {
    const std::string cause = lastSystemError();
    throw Error("cannot write {}: {}", file.string(), cause);
}

constexpr std::string_view partPrefix = ".stretto-";

struct Descriptor {
    explicit Descriptor(int opened) : number(opened) {}
    ~Descriptor() {
        const int cause = errno;
        ::close(number);
        errno = cause;
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    int number;
};

// These three leave the cause of a failure in errno.

bool writeAll(int descriptor, ByteView bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written >= 0)
            bytes = bytes.subspan(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            return false;
    }
    return true;
}

/// Makes a new name last through a power cut. Some file systems have no way to, which is no failure.
bool syncFolder(const Path& folder) {
    const Descriptor opened(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    return opened.number < 0 || ::fsync(opened.number) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool copyContents(int from, int to, const CopyProgress& progress) {
    struct stat original{};
    if (::fstat(from, &original) != 0)
        return false;
    Bytes chunk(std::size_t{1} << 20);
    for (ssize_t count = 0; (count = ::read(from, chunk.data(), chunk.size())) != 0;) {
        if (count < 0 || !writeAll(to, ByteView(chunk).first(static_cast<std::size_t>(count))))
            return false;
        if (progress && !progress(static_cast<std::size_t>(count))) {
            errno = ECANCELED;
            return false;
        }
    }
    ::fchmod(to, original.st_mode & 0777);
    ::futimens(to, std::array{original.st_atim, original.st_mtim}.data());
    return ::fsync(to) == 0;
}

Path xdgFolder(const char* variable, const char* underHome) {
    const Path chosen = environmentPath(variable);
    return (chosen.is_absolute() ? chosen : environmentPath("HOME") / underHome) / "stretto";
}

} // namespace

Path environmentPath(const char* variable) {
    const char* value = std::getenv(variable); // NOLINT(concurrency-mt-unsafe): nothing of ours sets any
    return value ? value : "";
}

std::string lowerCaseExtension(const Path& file) {
    std::string extension = file.extension().string();
    for (char& letter : extension)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return extension;
}

std::size_t sizeOfFile(const Path& file) {
    struct stat status{};
    if (::stat(file.c_str(), &status) != 0)
        throw Error("{}", lastSystemError());
    if (!S_ISREG(status.st_mode))
        throw Error("it is {}", S_ISDIR(status.st_mode) ? "a folder, not a file" : "not an ordinary file");
    return static_cast<std::size_t>(status.st_size);
}

Bytes readFile(const Path& file, std::size_t maxBytes) {
    Bytes bytes(std::min(sizeOfFile(file), maxBytes));
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rbe"),
                                                                 std::fclose);
    if (stream && !bytes.empty())
        bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stream.get()));
    if (!stream || std::ferror(stream.get()) != 0)
        throw Error("{}", lastSystemError());
    return bytes;
}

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
    const std::string cause = lastSystemError();
    throw UnconfirmedWrite("{} was written, but the disk may not keep it: {}", givenName_.string(), cause);
}

void AtomicFile::fail() const {
    failToWrite(givenName_);
}

void writeFileAtomically(const Path& destination, std::string_view contents) {
    AtomicFile file(destination);
    file.write(asBytes(contents));
    file.commit();
}

std::unique_ptr<GrowingFile> GrowingFile::create(const Path& file) {
    const int descriptor = ::open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0 && errno != EEXIST)
        failToWrite(file);
    return std::unique_ptr<GrowingFile>(descriptor < 0 ? nullptr : new GrowingFile(file, descriptor));
}

GrowingFile::~GrowingFile() {
    ::close(descriptor_);
}

void GrowingFile::append(ByteView bytes) {
    if (::lseek(descriptor_, size_, SEEK_SET) < 0 || !writeAll(descriptor_, bytes)) {
        const int cause = errno;
        std::ignore = ::ftruncate(descriptor_, size_);
        errno = cause;
        failToWrite(path_);
    }
    size_ += std::ssize(bytes);
}

void GrowingFile::overwriteStart(ByteView bytes) {
    if (::lseek(descriptor_, 0, SEEK_SET) < 0 || !writeAll(descriptor_, bytes))
        failToWrite(path_);
}

void GrowingFile::sync() const {
    if (::fsync(descriptor_) != 0 || !syncFolder(path_.parent_path()))
        failToWrite(path_);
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

bool duplicateFile(const Path& from, const Path& to, Duplication how, const CopyProgress& progress) {
    const Descriptor source(::open(from.c_str(), O_RDONLY | O_CLOEXEC));
    bool isMade =
        source.number >= 0 && how == Duplication::linkOrCopy && ::link(from.c_str(), to.c_str()) == 0;
    bool isWhole = isMade && ::fsync(source.number) == 0;
    if (source.number >= 0 && !isMade) {
        const Descriptor copy(::open(to.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
        isMade = copy.number >= 0;
        isWhole = isMade && copyContents(source.number, copy.number, progress);
    }
    if (isWhole && syncFolder(to.parent_path()))
        return true;

    const bool wasCancelled = errno == ECANCELED;
    const std::string cause = lastSystemError();
    if (isMade)
        ::unlink(to.c_str());
    if (wasCancelled)
        return false;
    throw Error("cannot copy {} to {}: {}", from.string(), to.string(), cause);
}

Path settingsFolder() {
    return xdgFolder("XDG_CONFIG_HOME", ".config");
}

Path dataFolder() {
    return xdgFolder("XDG_DATA_HOME", ".local/share");
}

Path cacheFolder() {
    return xdgFolder("XDG_CACHE_HOME", ".cache");
}

} // namespace stretto
