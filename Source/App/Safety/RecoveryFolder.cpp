#include "App/Safety/RecoveryFolder.h"

#include "Core/SafeWriting.h"

#include <fmt/chrono.h>

#include <fstream>

namespace stretto {
namespace {

constexpr std::string_view lockName = "lock";
/// While this file is there, whatever audio the folder has is of no more use.
constexpr std::string_view savedName = "saved";

/// Held while a folder is made, probed or removed, so that nobody meets one that is half done, or takes
/// another's probe for a running program.
class RootTurn {
public:
    explicit RootTurn(const Path& root) : lock_(root, std::chrono::seconds(5)) {
        if (lock_.wasRefused())
            throw Error("another Stretto is holding up {}", root.string());
    }

private:
    FileLock lock_;
};

/// In doubt, it is.
bool isPresent(const Path& path) {
    std::error_code error;
    return std::filesystem::exists(path, error) || error;
}

bool holdsUnsavedAudio(const Path& folder) {
    return !isPresent(folder / savedName) && !contentsOf(folder / "audio").empty();
}

Path touched(Path file) {
    const std::ofstream made(file, std::ios::app);
    return file;
}

void makeRecoveryRoot(const Path& root) {
    std::error_code error;
    if (std::filesystem::create_directories(root, error))
        std::filesystem::permissions(root, std::filesystem::perms::owner_all, error);
    if (error)
        throw Error("cannot make the folder {}: {}", root.string(), error.message());
}

/// In an order that leaves nothing to offer if it is cut short.
void removeRecoveryFolder(const Path& folder) {
    touched(folder / savedName);
    std::error_code error;
    for (const Path& part : {SnapshotFiles(folder).mainFile(), folder / "audio", folder})
        if (std::filesystem::remove_all(part, error); error)
            throw Error("cannot remove {}: {}", part.string(), error.message());
}

/// Removes the folder if it was left with nothing unsaved.
bool hasLeftWork(const Path& folder) {
    try {
        const RootTurn turn(folder.parent_path());
        if (!isPresent(folder / lockName) && !isPresent(SnapshotFiles(folder).mainFile()))
            return false;
        if (FileLock(folder / lockName, {}).wasRefused())
            return false;
        if (isPresent(SnapshotFiles(folder).mainFile()) || holdsUnsavedAudio(folder))
            return true;
        removeRecoveryFolder(folder);
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): it is still there for the next start.
    }
    return false;
}

LeftWork describeLeftWork(const Path& folder) {
    const SnapshotFiles files(folder);
    const bool hasSnapshot = isPresent(files.mainFile());
    std::error_code error;
    LeftWork work{folder, std::filesystem::last_write_time(hasSnapshot ? files.mainFile() : folder, error)};
    try {
        if (!hasSnapshot)
            throw Error("{}: this audio was left with no project", (folder / "audio").string());
        const Snapshot snapshot = files.readOutline();
        work.file = snapshot.file;
        work.title = titleOf(snapshot.project, work.file);
        const auto fileTime = std::filesystem::last_write_time(work.file, error);
        work.isOlderThanFile = !error && fileTime > work.time;
    } catch (const Error& damage) {
        work.damage = damage.what();
    }
    return work;
}

} // namespace

RecoveryFolder::RecoveryFolder(const Path& path) : path_(path), files_(path) {
    takeLock();
}

void RecoveryFolder::takeLock() {
    lock_.emplace(touched(path_ / lockName), std::chrono::milliseconds(0));
}

void RecoveryFolder::remake() {
    makeRecoveryRoot(path_.parent_path());
    const RootTurn turn(path_.parent_path());
    // If this fails, so does the write, which gives the cause.
    std::error_code ignored;
    std::filesystem::create_directory(path_, ignored);
    takeLock();
    files_.forgetPacks();
}

std::shared_ptr<RecoveryFolder> RecoveryFolder::create(const Path& root) {
    makeRecoveryRoot(root);
    const RootTurn turn(root);
    std::error_code error;
    const std::string stem = fmt::format("{:%Y%m%d-%H%M%S}", fmt::gmtime(std::time(nullptr)));
    for (int number = 1;; ++number) {
        const Path path = root / fmt::format("{}-{}", stem, number);
        if (std::filesystem::create_directory(path, error))
            return std::shared_ptr<RecoveryFolder>(new RecoveryFolder(path));
        if (error && error != std::errc::file_exists)
            throw Error("cannot make the folder {}: {}", path.string(), error.message());
    }
}

std::shared_ptr<RecoveryFolder> RecoveryFolder::claim(const Path& folder) {
    const RootTurn turn(folder.parent_path());
    std::shared_ptr<RecoveryFolder> claimed(new RecoveryFolder(folder));
    if (claimed->lock_->wasRefused() || !isPresent(folder))
        throw Error("another Stretto has already taken up that work");
    removeAbandonedParts(folder);
    return claimed;
}

void RecoveryFolder::write(const Snapshot& snapshot) {
    if (!isPresent(path_ / lockName))
        remake();
    std::error_code ignored;
    std::filesystem::remove(path_ / savedName, ignored);
    files_.write(snapshot);
}

void RecoveryFolder::clear(const Project& project) {
    touched(path_ / savedName);
    files_.clear(project);
}

OpenedFile RecoveryFolder::read() {
    Snapshot snapshot = files_.read();
    return {.file = std::move(snapshot.file),
            .project = std::move(snapshot.project),
            .fingerprint = std::move(snapshot.fingerprint)};
}

void RecoveryFolder::remove() {
    const RootTurn turn(path_.parent_path());
    removeRecoveryFolder(path_);
}

std::vector<LeftWork> findLeftWork(const Path& root) {
    std::vector<LeftWork> found;
    for (const Path& folder : contentsOf(root))
        if (hasLeftWork(folder))
            found.push_back(describeLeftWork(folder));
    std::ranges::stable_sort(found, std::greater{}, &LeftWork::time);
    return found;
}

} // namespace stretto
