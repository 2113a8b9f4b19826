#include "Core/Error.h"
#include "Core/PosixDescriptors.h"

#include <algorithm>
#include <cstdio>
#include <memory>

namespace stretto {

struct stat statusOfFile(const Path& file) {
    struct stat status{};
    if (::stat(file.c_str(), &status) != 0)
        throw Error("{}", causeOf(errno));
    if (!S_ISREG(status.st_mode))
        throw Error("it is {}", S_ISDIR(status.st_mode) ? "a folder, not a file" : "not an ordinary file");
    return status;
}

std::size_t sizeOfFile(const Path& file) {
    return static_cast<std::size_t>(statusOfFile(file).st_size);
}

Bytes readFile(const Path& file, std::size_t maxBytes) {
    Bytes bytes(std::min(sizeOfFile(file), maxBytes));
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rbe"),
                                                                 std::fclose);
    if (stream && !bytes.empty())
        bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stream.get()));
    if (!stream || std::ferror(stream.get()) != 0)
        throw Error("{}", causeOf(errno));
    return bytes;
}

} // namespace stretto
