#pragma once

#include "Core/Files.h"

#include <sys/stat.h>

// For Posix*.cpp files. The functions that return false leave the cause in errno.

namespace stretto {

/// Closes a file descriptor, and leaves errno as it was.
struct Descriptor {
    explicit Descriptor(int opened) : number(opened) {}
    ~Descriptor();
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    int number;
};

/// Throws as sizeOfFile() does.
struct stat statusOfFile(const Path& file);

bool writeAll(int descriptor, ByteView bytes);

/// Makes a new name last through a power cut. Some file systems have no way to, which is no failure.
bool syncFolder(const Path& folder);

/// Throws an Error with the cause that is in errno.
[[noreturn]] void failToWrite(const Path& file);

} // namespace stretto
