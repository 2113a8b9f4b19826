#pragma once

#include "App/Document.h"
#include "App/Safety/RecoveryWriter.h"

namespace stretto {

/// Keeps a document's unsaved work on disk, so that it outlives the program. The work is deleted once it is
/// saved or discarded, and is otherwise left for findLeftWork(). All calls come from the document's thread,
/// except where they say.
class Recovery {
public:
    Recovery(const Document& document, const Path& root);
    ~Recovery();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;

    /// Adds what the document does not have yet, such as clips for the takes that are being recorded. The
    /// result must pass validate(). Call snapshot() after setting or clearing it, and whenever it has more
    /// to add: it is called from there and nowhere else. It is not cleared when the song changes.
    std::function<Project(Project)> withWorkInProgress;

    /// Has the work written as it is now, and does not wait. The workspace calls it after every change.
    void snapshot();
    /// Has it written without the usual rest.
    void hurry() { writer_->hurry(); }
    /// Waits until it is written. Any thread may call it, but not during changeSong().
    void flush() { writer_->flush(); }

    /// Where the song's takes and its frozen and bounced audio go: beside its file or, while it is untitled,
    /// among its recovery data, from where each save brings what the project uses. A path in it stays good
    /// for as long as the song is open. The folder itself may not exist yet. Throws an Error.
    Path audioFolder();
    const Path& root() const { return root_; }

    /// The user has agreed to lose the work as it stands, if the song is closed before it changes again.
    void discard() { discarded_ = document_.project(); }
    /// Takes that back.
    void keep() { discarded_.reset(); }

    /// Call it just before the document is given another song, which may be `recovered` from a folder.
    /// Returns whether unsaved work is left behind.
    bool changeSong(std::shared_ptr<RecoveryFolder> recovered);

    /// Why the work is not being kept, once for each time that this begins.
    std::optional<std::string> takeFailure();

private:
    bool leaveSong();

    const Document& document_;
    Path root_;
    std::optional<RecoveryWriter> writer_;
    bool hasUnsavedWork_ = false;
    std::optional<Project> discarded_;
};

} // namespace stretto
