#pragma once

#include "Core/Error.h"
#include "Core/Files.h"

#include <exception>

namespace stretto::media {

/// An AtomicFile for encoders, which go back to fill in their headers. They call it from C, which an
/// exception must not cross, so the first failure waits for throwIfFailed(). Its Errors name the file.
class OutputFile {
public:
    explicit OutputFile(const Path& destination) : name_(destination.string()), file_(destination) {}

    void write(const void* bytes, std::int64_t count) noexcept;
    std::int64_t seek(std::int64_t offset, int whence) noexcept;
    std::int64_t position() const noexcept { return position_; }
    std::int64_t size() const noexcept { return size_; }
    /// Moves all that has been written `count` bytes further in.
    void makeRoomAtStart(std::int64_t count);

    void throwIfFailed() const;
    /// Throws the disk's failure if there was one, since an encoder's complaint would only follow from it.
    [[noreturn]] void fail(std::string_view cause) const;
    /// Has the disk start on what is written, so that commit() has less to wait for.
    void beginSyncing() noexcept;
    void commit();

private:
    std::string name_;
    AtomicFile file_;
    std::int64_t position_ = 0;
    std::int64_t size_ = 0;
    std::int64_t syncedTo_ = 0;
    std::exception_ptr failure_;
};

} // namespace stretto::media
