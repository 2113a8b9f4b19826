#include "Core/Error.h"
#include "Core/Files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cctype>
#include <cstdio>
#include <memory>

namespace stretto {
namespace {

std::string lastSystemError() {
    std::string text = std::generic_category().message(errno);
    text.front() = static_cast<char>(std::tolower(text.front()));
    return text;
}

/// Saving through a link replaces what it points to, and keeps the link.
Path followLinks(const Path& path) {
    std::error_code error;
    const Path resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error ? path : resolved;
}

/// Makes a rename last through a power cut. Some file systems cannot, which is no reason to fail a save.
void syncFolder(const Path& folder) {
    if (const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); descriptor >= 0) {
        ::fsync(descriptor);
        ::close(descriptor);
    }
}

Path environmentPath(const char* variable) {
    const char* value = std::getenv(variable); // NOLINT(concurrency-mt-unsafe): nothing of ours sets any
    return value ? value : "";
}

Path xdgFolder(const char* variable, const char* underHome) {
    const Path chosen = environmentPath(variable);
    return (chosen.is_absolute() ? chosen : environmentPath("HOME") / underHome) / "stretto";
}

} // namespace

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
        temporary_ = destination_.parent_path() / fmt::format(".stretto-{}-{}.part", ::getpid(), serial++);
        descriptor_ = ::open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor_ < 0 && errno == EEXIST);
    if (descriptor_ < 0)
        fail();
    if (replaces)
        ::fchmod(descriptor_, existing.st_mode & 0777);
}

AtomicFile::~AtomicFile() {
    ::close(descriptor_);
    if (!temporary_.empty())
        ::unlink(temporary_.c_str());
}

void AtomicFile::write(ByteView bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written >= 0)
            bytes = bytes.subspan(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            fail();
    }
}

void AtomicFile::commit() {
    if (::fsync(descriptor_) != 0 || ::rename(temporary_.c_str(), destination_.c_str()) != 0)
        fail();
    temporary_.clear();
    syncFolder(destination_.parent_path());
}

void AtomicFile::fail() const {
    const std::string cause = lastSystemError();
    throw Error("cannot write {}: {}", givenName_.string(), cause);
}

void writeFileAtomically(const Path& destination, std::string_view contents) {
    AtomicFile file(destination);
    file.write(asBytes(contents));
    file.commit();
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
