#include "App/Safety/Collecting.h"

#include "App/Safety/FileNames.h"
#include "App/Safety/Gathering.h"

namespace stretto {

std::optional<Collection> collectFiles(const Project& project, const Path& projectFile,
                                       const Progress& progress) {
    const Path home = followLinks(projectFile).parent_path();
    Collection collection;
    std::vector<Path> outside;
    double total = 1;
    for (const auto& [file, use] : filesOf(project)) {
        // A link in the folder would not bring its file along, and a link to the folder would be left behind.
        const Path real = followLinks(file);
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(real, error);
        if (error) {
            collection.missing.push_back(file);
        } else if (!isInside(real, home)) {
            outside.push_back(file);
            total += static_cast<double>(size);
        } else if (real != file) {
            collection.moves.emplace(file, real);
        }
    }

    double done = 0;
    const CopyProgress report = [&](std::size_t bytes) {
        done += static_cast<double>(bytes);
        return !progress || progress(std::min(1.0, done / total));
    };
    Gathering gathering(renderFolderOf(projectFile), Duplication::copy);
    for (const Path& file : outside) {
        const std::optional<Path> copy = gathering.bring(file, report);
        if (!copy || !report(0))
            return std::nullopt;
        collection.moves.emplace(file, *copy);
    }
    gathering.keep();
    return collection;
}

} // namespace stretto
