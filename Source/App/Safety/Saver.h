#pragma once

#include "App/Document.h"
#include "App/Safety/Saving.h"
#include "Core/FileLocks.h"

#include <deque>
#include <future>

namespace stretto {

class Recovery;

/// Saves a document on a thread of its own, while editing goes on. All calls and callbacks are on the
/// document's thread.
class Saver {
public:
    enum class Overwrite {
        /// Only the document's own file, and only if nobody else has changed it.
        whatWasRead,
        anything
    };

    struct Result {
        enum class Kind { saved, changedOnDisk, failed };

        Kind kind = Kind::saved;
        /// Worded like an Error.
        std::string cause{};
    };

    Saver(Document& document, Recovery& recovery, Warnings& warnings);

    std::function<void(const Path&)> onSaved;

    /// Saves wait for one another, and each takes the project as it is when its turn comes.
    void save(const Path& file, Overwrite overwrite, std::function<void(const Result&)> done);
    /// Runs `action` once the saves that were asked for are over, which may be now.
    void afterwards(std::function<void()> action);
    bool isSaving() const { return !requests_.empty(); }
    /// Where the callbacks come from.
    void poll();

    /// Waits for the saves that were asked for, and drops their callbacks.
    void leaveSong();
    /// Lets other instances see that the document's file is open, and warns if one has it open too.
    void markOpen();

private:
    struct Request {
        Path file;
        Overwrite overwrite;
        std::function<void(const Result&)> done;
    };

    void startFirst();
    /// Waits for it, and starts the next.
    std::pair<Request, Result> finishFirst();
    Result takeResult(const Path& file);

    Document& document_;
    Recovery& recovery_;
    Warnings& warnings_;
    std::optional<OpenMark> mark_;
    /// Only the first is running.
    std::deque<Request> requests_;
    std::vector<std::function<void()>> waiting_;
    Project beingSaved_;
    /// The fingerprint of the last save.
    std::string lastWritten_;
    std::future<SavedProject> written_;
};

} // namespace stretto
