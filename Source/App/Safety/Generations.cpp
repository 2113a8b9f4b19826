#include "App/Safety/Generations.h"

#include "Core/SafeWriting.h"

#include <algorithm>
#include <charconv>

namespace stretto {
namespace {

/// 0 when it is not one.
std::uint64_t generationNumber(const Path& file) {
    const std::string ending = file.extension().string();
    if (ending.size() < 4 || !ending.starts_with(".~") || !ending.ends_with('~'))
        return 0;
    std::uint32_t number = 0;
    return std::from_chars(&ending[2], &ending.back(), number).ptr == &ending.back() ? number : 0;
}

} // namespace

std::vector<Path> generationsOf(const Path& file) {
    const Path real = followLinks(file);
    std::vector<Path> found = contentsOf(real.parent_path());
    std::erase_if(found,
                  [&](const Path& other) { return !isGeneration(other) || other.stem() != real.filename(); });
    std::ranges::sort(found, std::greater{}, generationNumber);
    return found;
}

bool isGeneration(const Path& file) {
    return generationNumber(file) > 0;
}

Path keepGeneration(const Path& file) {
    const Path real = followLinks(file);
    const std::vector<Path> earlier = generationsOf(real);
    Path generation = real;
    generation += fmt::format(".~{}~", earlier.empty() ? 1 : generationNumber(earlier.front()) + 1);
    duplicateFile(real, generation, Duplication::linkOrCopy);
    return generation;
}

void pruneGenerations(const Path& file) {
    std::error_code ignored;
    for (std::vector<Path> all = generationsOf(file); all.size() > generationsKept; all.pop_back())
        std::filesystem::remove(all.back(), ignored);
}

} // namespace stretto
