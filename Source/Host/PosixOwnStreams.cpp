#include "Host/OwnStreams.h"

#include <fcntl.h>
#include <unistd.h>

namespace stretto {
namespace {

std::FILE* movedOutput = nullptr;
std::FILE* movedErrors = nullptr;

/// Null when it stays where it is.
std::FILE* moveAside(std::FILE* stream, int nowhere) {
    std::fflush(stream);
    std::FILE* moved = ::fdopen(::fcntl(::fileno(stream), F_DUPFD_CLOEXEC, STDERR_FILENO + 1), "w");
    if (moved) {
        std::setvbuf(moved, nullptr, _IONBF, 0);
        ::dup2(nowhere, ::fileno(stream));
    }
    return moved;
}

} // namespace

std::FILE* ownOutput() {
    return movedOutput ? movedOutput : stdout;
}

std::FILE* ownErrors() {
    return movedErrors ? movedErrors : stderr;
}

void silenceOthers() {
    if (movedOutput != nullptr || movedErrors != nullptr)
        return;
    if (const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC); nowhere >= 0) {
        movedOutput = moveAside(stdout, nowhere);
        movedErrors = moveAside(stderr, nowhere);
        ::close(nowhere);
    }
}

} // namespace stretto
