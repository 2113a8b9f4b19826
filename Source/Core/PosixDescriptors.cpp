#include "Core/PosixDescriptors.h"

#include "Core/Error.h"

#include <fcntl.h>
#include <unistd.h>

namespace stretto {

Descriptor::~Descriptor() {
    const int cause = errno;
    ::close(number);
    errno = cause;
}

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

bool syncFolder(const Path& folder) {
    const Descriptor opened(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    return opened.number < 0 || ::fsync(opened.number) == 0 || errno == EINVAL || errno == ENOTSUP;
}

void failToWrite(const Path& file) {
    const std::string cause = causeOf(errno);
    throw Error("cannot write {}: {}", file.string(), cause);
}

} // namespace stretto
