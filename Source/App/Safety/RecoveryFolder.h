#pragma once

#include "App/Safety/SnapshotFiles.h"
#include "Core/FileLocks.h"

namespace stretto {

/// Where one open song keeps its unsaved work, and its audio while it is untitled. It is locked for as long
/// as this object lives, which is how others know that the work is not theirs to offer.
/// All that fails throws an Error.
class RecoveryFolder {
public:
    static std::shared_ptr<RecoveryFolder> create(const Path& root);
    /// Takes over one that a program has left.
    static std::shared_ptr<RecoveryFolder> claim(const Path& folder);

    /// Any thread may ask.
    Path audioFolder() const { return path_ / "audio"; }

    /// Makes the folder again if it has been deleted.
    void write(const Snapshot& snapshot);
    /// Notes that `project` is saved, so that nothing in here is needed any more.
    void clear(const Project& project);
    /// The work, with the file and the fingerprint that it is a change to.
    OpenedFile read();
    /// Removes the folder and all it holds.
    void remove();

private:
    explicit RecoveryFolder(const Path& path);

    void takeLock();
    void remake();

    Path path_;
    std::optional<FileLock> lock_;
    SnapshotFiles files_;
};

/// What a program that is no longer running, or no longer has the song open, left unsaved.
struct LeftWork {
    Path folder{};
    std::filesystem::file_time_type time{};
    std::string title{};
    /// Empty for an untitled project.
    Path file{};
    /// Whether that file was written after this was.
    bool isOlderThanFile = false;
    /// Why it cannot be recovered, if it cannot.
    std::string damage{};
};

/// The newest first. On the way it removes folders that hold nothing but what was saved. It never throws.
std::vector<LeftWork> findLeftWork(const Path& root);

} // namespace stretto
