#include "App/Safety/Relinking.h"

#include "App/Safety/FileNames.h"
#include "Core/SafeWriting.h"

#include <set>

namespace stretto {
namespace {

/// Finds files whose names may be in another case, and reads each folder only once.
class CaselessFinder {
public:
    std::optional<Path> find(Path place, const Path& relative) {
        std::error_code unreadable;
        for (const Path& part : relative) {
            if (part == "..")
                place = place.parent_path();
            else if (std::filesystem::exists(place / part, unreadable))
                place /= part;
            else if (const Names& names = namesIn(place); names.contains(caselessName(part)))
                place = names.at(caselessName(part));
            else
                return std::nullopt;
        }
        return std::filesystem::is_regular_file(place, unreadable) ? std::optional(place) : std::nullopt;
    }

private:
    using Names = std::map<std::u32string, Path>;

    const Names& namesIn(const Path& folder) {
        const auto [known, isNew] = folders_.try_emplace(folder);
        if (isNew)
            for (const Path& entry : contentsOf(folder))
                known->second.emplace(caselessName(entry), entry);
        return known->second;
    }

    std::map<Path, Names> folders_;
};

} // namespace

FileMoves findNeighbours(const Path& lost, const Path& found, const std::vector<Path>& missing) {
    const Path folder = followLinks(std::filesystem::absolute(found).parent_path());
    FileMoves moves{{lost, folder / found.filename()}};
    std::set<Path> given{moves.at(lost)};
    CaselessFinder finder;
    const auto lookFor = [&](const Path& file, const Path& relative) {
        if (const auto place = finder.find(folder, relative); place && given.insert(*place).second)
            moves.emplace(file, *place);
    };

    for (const Path& file : missing)
        if (file != lost)
            lookFor(file, file.lexically_relative(lost.parent_path()));

    std::map<std::u32string, std::vector<Path>> stillMissing;
    for (const Path& file : missing)
        if (!moves.contains(file))
            stillMissing[caselessName(file)].push_back(file);
    for (const auto& [name, files] : stillMissing)
        if (files.size() == 1)
            lookFor(files.front(), files.front().filename());
    return moves;
}

} // namespace stretto
