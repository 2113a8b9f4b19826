#pragma once

#include "App/Document.h"
#include "App/Freezing.h"

#include <future>

namespace stretto {

/// A freeze or a bounce that is rendered on a thread of its own. All calls come from the document's thread.
class FreezeJob {
public:
    enum class Kind { freeze, bounce };

    /// Throws an Error, with the reason, when it cannot be done to this track.
    FreezeJob(Kind kind, Project project, TrackId track, Path renderFolder, Path soundFont);
    /// Cancels it, and removes its files unless it has finished.
    ~FreezeJob();
    FreezeJob(const FreezeJob&) = delete;
    FreezeJob& operator=(const FreezeJob&) = delete;

    Kind kind() const { return kind_; }
    const TrackId& track() const { return track_; }
    /// For the undo step.
    std::string name() const;
    double progress() const { return progress_; }

    /// Does nothing the second time.
    void start();
    /// Whether it is rendered, has failed, or is of no more use to the project as it now is.
    bool isOver(const Project& now);
    /// Once it is over, makes its edit or throws an Error.
    void finish(Document& document, Warnings& warnings);

private:
    const std::string& trackName() const;
    [[noreturn]] void fail(std::string_view cause) const;

    Kind kind_;
    Project project_;
    TrackId track_;
    Path renderFolder_;
    Path soundFont_;
    /// The latest state that it was found to suit.
    Project checked_ = project_;
    std::atomic<double> progress_ = 0;
    std::atomic<bool> isAbandoned_ = false;
    /// The thread's, until the result is ready.
    std::optional<FreezeFolder> folder_;
    /// Last, since its destructor waits for the thread.
    std::future<std::optional<FreezeReport>> result_;
};

} // namespace stretto
