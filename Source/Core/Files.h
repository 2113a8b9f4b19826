#pragma once

#include "Core/Bytes.h"

#include <filesystem>

namespace stretto {

using Path = std::filesystem::path;

/// Like ".wav".
std::string lowerCaseExtension(const Path& file);

/// The file's size. Throws an Error, which does not name the file, unless it is an ordinary file.
std::size_t sizeOfFile(const Path& file);

/// The file's first `maxBytes` bytes, or all of it. Throws an Error, which does not name the file.
Bytes readFile(const Path& file, std::size_t maxBytes = SIZE_MAX);

/// A file that replaces `destination` whole or not at all. It is written beside the destination under
/// another name, and is removed again unless commit() succeeds. Its Errors name the destination.
class AtomicFile {
public:
    explicit AtomicFile(const Path& destination);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    /// Open for reading and writing, for libraries that do their own. It stays this object's to close.
    int descriptor() const { return descriptor_; }
    void write(ByteView bytes);
    /// Puts the data on the disk, then renames it over the destination.
    void commit();

private:
    [[noreturn]] void fail() const;

    Path givenName_;
    Path destination_;
    Path temporary_;
    int descriptor_ = -1;
};

void writeFileAtomically(const Path& destination, std::string_view contents);

/// Empty when the variable is not set.
Path environmentPath(const char* variable);

/// Stretto's own folders, which follow the XDG variables. They may not exist yet.
Path settingsFolder();
Path cacheFolder();
Path dataFolder();

} // namespace stretto
