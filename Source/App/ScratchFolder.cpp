#include "App/ScratchFolder.h"

#include "Core/SafeWriting.h"

#include <random>

namespace stretto {

ScratchFolder::ScratchFolder() {
    // In the data folder, a file can join the recovery data by a link, which takes no time and no room.
    const Path root = followLinks(dataFolder() / "scratch");
    std::error_code error;
    std::filesystem::create_directories(root, error);
    {
        // So that no folder is taken for abandoned between its making and its locking.
        const FileLock turn(root, std::chrono::seconds(5));
        for (const Path& left : turn.wasRefused() ? std::vector<Path>() : contentsOf(root))
            if (!FileLock(left, {}).wasRefused())
                std::filesystem::remove_all(left, error);
        if (tryToMakeIn(root))
            return;
    }
    const Path temporary = std::filesystem::temp_directory_path(error);
    if (error || !tryToMakeIn(followLinks(temporary)))
        throw Error("cannot make a folder to work in, in {} or among the temporary files", root.string());
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

bool ScratchFolder::tryToMakeIn(const Path& root) {
    std::random_device random;
    path_ = root / fmt::format("stretto-{:08x}{:08x}", random(), random());
    std::error_code error;
    if (!std::filesystem::create_directory(path_, error))
        return false;
    std::filesystem::permissions(path_, std::filesystem::perms::owner_all, error);
    lock_.emplace(path_, std::chrono::milliseconds(0));
    return true;
}

} // namespace stretto
