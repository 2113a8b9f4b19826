#include "Core/GrowingFile.h"
#include "Core/PosixDescriptors.h"

#include <fcntl.h>
#include <unistd.h>

#include <tuple>

namespace stretto {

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

} // namespace stretto
