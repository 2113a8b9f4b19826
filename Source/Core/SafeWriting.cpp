#include "Core/SafeWriting.h"

#include <algorithm>

namespace stretto {

Path followLinks(const Path& path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    Path target = std::filesystem::absolute(path, error);
    for (int count = 0; count < mostLinks && std::filesystem::is_symlink(target, error); ++count)
        target = target.parent_path() / std::filesystem::read_symlink(target, error);
    const Path resolved = std::filesystem::weakly_canonical(target, error);
    return error ? target : resolved;
}

bool isInside(const Path& file, const Path& folder) {
    const Path relative = file.lexically_relative(folder);
    return !relative.empty() && *relative.begin() != "..";
}

std::vector<Path> contentsOf(const Path& folder) {
    std::vector<Path> paths;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error))
        paths.push_back(entry->path());
    std::ranges::sort(paths);
    return paths;
}

} // namespace stretto
