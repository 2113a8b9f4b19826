#include "Core/PosixDescriptors.h"
#include "Core/SafeWriting.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

namespace stretto {
namespace {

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

} // namespace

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
    const std::string cause = causeOf(errno);
    if (isMade)
        ::unlink(to.c_str());
    if (wasCancelled)
        return false;
    throw Error("cannot copy {} to {}: {}", from.string(), to.string(), cause);
}

} // namespace stretto
