#pragma once

#include "Core/Files.h"

#include <memory>

namespace stretto {

/// A new file that has its own name from the start, so that what is written outlives the program. Its Errors
/// name it.
class GrowingFile {
public:
    /// Null when the name is taken.
    static std::unique_ptr<GrowingFile> create(const Path& file);
    ~GrowingFile();
    GrowingFile(const GrowingFile&) = delete;
    GrowingFile& operator=(const GrowingFile&) = delete;

    const Path& path() const { return path_; }

    /// Adds all of the bytes or, when it throws, none.
    void append(ByteView bytes);
    void overwriteStart(ByteView bytes);
    /// Puts the file and its name on the disk. It may run on another thread than the rest.
    void sync() const;

private:
    GrowingFile(Path path, int descriptor) : path_(std::move(path)), descriptor_(descriptor) {}

    Path path_;
    int descriptor_;
    std::int64_t size_ = 0;
};

} // namespace stretto
