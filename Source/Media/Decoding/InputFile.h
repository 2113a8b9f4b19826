#pragma once

#include "Core/Files.h"

#include <memory>

namespace stretto {
struct Descriptor;
}

namespace stretto::media {

/// Tells one version of a file from the next.
struct FileStamp {
    std::int64_t size = 0;
    std::int64_t modified = 0;

    bool operator==(const FileStamp&) const = default;
};

/// Throws an Error unless it is an ordinary file.
FileStamp stampOf(const Path& file);

struct ByteRange {
    std::int64_t start = 0;
    std::int64_t size = 0;
};

/// An open file, or a part of one that passes for a whole file. Copies share the descriptor, and each has
/// a position of its own. Its Errors do not name the file.
class InputFile {
public:
    explicit InputFile(const Path& file);

    InputFile part(ByteRange range) const;
    /// Where this part lies in the whole file.
    ByteRange range() const { return range_; }
    std::int64_t size() const { return range_.size; }
    /// Fewer than `count` at the end.
    std::string bytesAt(std::int64_t offset, std::int64_t count) const;

    /// For the callbacks of C libraries, which an exception must not cross. A failure looks like the end of
    /// the file, until throwIfFailed().
    std::int64_t read(void* destination, std::int64_t count) noexcept;
    std::int64_t seek(std::int64_t offset, int whence) noexcept;
    std::int64_t position() const noexcept { return position_; }
    void throwIfFailed() const;

private:
    std::shared_ptr<const Descriptor> descriptor_;
    ByteRange range_;
    std::int64_t position_ = 0;
    int failure_ = 0;
};

} // namespace stretto::media
