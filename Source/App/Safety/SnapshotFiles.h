#pragma once

#include "App/Opening.h"

#include <unordered_map>

namespace stretto {

/// Unsaved work, and the file that it is a change to.
struct Snapshot {
    Project project{};
    /// Empty for an untitled project.
    Path file{};
    std::string fingerprint{};
};

/// How a snapshot is stored in a folder, as docs/saving.md describes. It is a project file. So that its cost
/// follows the edit and not the song, notes in bulk are written once, to packs that it refers to.
/// All that fails throws an Error.
class SnapshotFiles {
public:
    explicit SnapshotFiles(Path folder) : folder_(std::move(folder)) {}

    /// It is there only while the folder has a snapshot, and is replaced whole or not at all.
    Path mainFile() const { return folder_ / "work.stretto"; }

    void write(const Snapshot& snapshot);
    /// Removes the snapshot, and packs the notes of `project` so that its first edit will be quick to write.
    void clear(const Project& project);
    /// Whether clear() would have any to pack.
    static bool isBulky(const Project& project);
    /// For when the packs have gone from the disk: the next snapshot makes new ones.
    void forgetPacks() { places_.clear(); }

    Snapshot read();
    /// Quick, since it leaves out what is in packs.
    Snapshot readOutline() const;

private:
    struct Place {
        /// Held so that its address goes on standing for it.
        Shared<MidiSequence> sequence;
        int pack = 0;
        std::size_t index = 0;
    };

    Path packFile(int number) const;
    /// Forgets what `project` no longer has, and packs what is new if that is much.
    void pack(const Project& project);
    void removeUnusedPacks() const;

    Path folder_;
    std::unordered_map<const MidiSequence*, Place> places_;
    int lastPack_ = 0;
};

} // namespace stretto
