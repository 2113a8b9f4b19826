#pragma once

#include "Core/Files.h"

#include <chrono>

// How programs keep out of each other's way. The system lets go of these when a program ends, however it
// ends, so none is ever stale. On a file system that has no locks they hold nobody back.

namespace stretto {

/// Only one at a time holds a path, whether in one program or in several.
class FileLock {
public:
    /// `path` is a file or a folder. It waits for up to `patience`.
    FileLock(const Path& path, std::chrono::milliseconds patience);
    ~FileLock();
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;

    /// Whether another still held it when the patience ran out.
    bool wasRefused() const { return wasRefused_; }

private:
    int descriptor_ = -1;
    bool wasRefused_ = false;
};

/// Lets others see that a file is open. It writes nothing, and outlasts the file's replacement by a save.
class OpenMark {
public:
    explicit OpenMark(const Path& file);
    ~OpenMark();
    OpenMark(const OpenMark&) = delete;
    OpenMark& operator=(const OpenMark&) = delete;

    /// Whether the file has another mark.
    bool isShared() const;

private:
    int folder_ = -1;
    std::uint32_t place_ = 0;
};

} // namespace stretto
