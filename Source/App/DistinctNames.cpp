#include "App/DistinctNames.h"

#include "App/Safety/FileNames.h"
#include "Core/TextDecoding.h"

#include <fmt/format.h>

namespace stretto {

std::string DistinctNames::nameFor(std::string path) {
    constexpr std::size_t longestExtension = 12;
    path.erase(0, path.find_last_of("/\\") + 1);
    path.erase(0, path.find_first_not_of('.'));
    const Path file = path.empty() ? "audio" : toUtf8(path, guessEncoding(path));
    const std::string stem = asFileName(file.stem().string());
    const std::string extension =
        asFileName(std::string(utf8Prefix(file.extension().native(), longestExtension)));

    std::string name = stem + extension;
    std::size_t& number = lastNumbers_.try_emplace(caselessName(name), 1).first->second;
    while (!taken_.insert(caselessName(name)).second)
        name = fmt::format("{} {}{}", stem, ++number, extension);
    return name;
}

} // namespace stretto
