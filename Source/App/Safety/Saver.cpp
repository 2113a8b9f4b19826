#include "App/Safety/Saver.h"

#include "App/Safety/Recovery.h"
#include "Core/Futures.h"

#include <utility>

namespace stretto {

Saver::Saver(Document& document, Recovery& recovery, Warnings& warnings)
    : document_(document), recovery_(recovery), warnings_(warnings) {}

void Saver::save(const Path& file, Overwrite overwrite, std::function<void(const Result&)> done) {
    requests_.push_back({std::filesystem::absolute(file), overwrite, std::move(done)});
    if (requests_.size() == 1)
        startFirst();
}

void Saver::afterwards(std::function<void()> action) {
    if (isSaving())
        waiting_.push_back(std::move(action));
    else
        action();
}

void Saver::poll() {
    while (isSaving() && isReady(written_)) {
        const auto [request, result] = finishFirst();
        request.done(result);
    }
    if (!isSaving())
        for (const std::function<void()>& action : std::exchange(waiting_, {}))
            action();
}

void Saver::leaveSong() {
    while (isSaving())
        if (const Result result = finishFirst().second; result.kind != Result::Kind::saved)
            warnings_.push_back(result.cause);
    waiting_.clear();
}

void Saver::markOpen() {
    mark_.reset();
    if (!document_.file().empty() && mark_.emplace(document_.file()).isShared())
        warnings_.push_back(fmt::format("{} is also open in another Stretto. Whichever saves second will ask "
                                        "before it overwrites the other's work",
                                        document_.file().filename().string()));
}

void Saver::startFirst() {
    const Request& request = requests_.front();
    SaveOptions options{.keepsGeneration = true, .recoveryRoot = recovery_.root()};
    const bool isOwnFile =
        !document_.file().empty() && followLinks(request.file) == followLinks(document_.file());
    if (request.overwrite == Overwrite::whatWasRead)
        options.expected = isOwnFile ? document_.fingerprint() : std::string();
    // Saving out of habit must not push the versions that differ out of the few that are kept.
    if (isOwnFile && options.expected == lastWritten_ && !document_.hasUnsavedChanges())
        options.keepsGeneration = false;

    beingSaved_ = document_.project();
    Project project = beingSaved_;
    project.created = document_.created();
    // So that a crash during the save does not offer work that is older than the file.
    recovery_.hurry();
    written_ = std::async(std::launch::async, writeProjectFile, std::move(project), request.file, options);
}

std::pair<Saver::Request, Saver::Result> Saver::finishFirst() {
    Result result = takeResult(requests_.front().file);
    Request request = std::move(requests_.front());
    requests_.pop_front();
    if (isSaving())
        startFirst();
    return {std::move(request), std::move(result)};
}

Saver::Result Saver::takeResult(const Path& file) {
    SavedProject saved;
    try {
        saved = written_.get();
    } catch (const ChangedOnDisk& conflict) {
        return {Result::Kind::changedOnDisk, conflict.what()};
    } catch (const std::bad_alloc&) {
        return {Result::Kind::failed,
                fmt::format("cannot write {}: there is not enough memory", file.string())};
    } catch (const std::exception& error) {
        return {Result::Kind::failed, error.what()};
    }

    lastWritten_ = saved.fingerprint;
    const bool isSafe = saved.doubt.empty();
    const bool isAnotherFile = file != document_.file();
    document_.noteSaved({file, saved.fingerprint, saved.project.created,
                         isSafe ? std::optional(beingSaved_) : std::nullopt, std::move(saved.moves)});
    recovery_.hurry();
    if (isAnotherFile)
        markOpen();
    std::ranges::move(saved.warnings, std::back_inserter(warnings_));
    if (onSaved)
        onSaved(file);
    return {isSafe ? Result::Kind::saved : Result::Kind::failed, saved.doubt};
}

} // namespace stretto
