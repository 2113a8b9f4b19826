#pragma once

#include "Model/FileReferences.h"
#include "Model/History.h"

#include <functional>

namespace stretto {

/// The open project, with its history and its file. It belongs to one thread.
class Document {
public:
    /// Called after every change, whether to the project or to whether it is saved.
    std::function<void()> onChange;

    /// Called for each frozen track that an edit has thawed, with a line for the user.
    std::function<void(const std::string&)> onThaw;

    /// Called when the project has begun to name other files for the same sound, after onChange.
    std::function<void()> onFilesMoved;

    const Project& project() const { return history_.current(); }
    const History& history() const { return history_; }
    /// Empty until it is saved as a project.
    const Path& file() const { return file_; }
    /// Of that file, as it was last read or written here.
    const std::string& fingerprint() const { return fingerprint_; }
    /// When it was first saved. The times stay out of the history, where they would make a saved project
    /// differ from itself.
    const std::string& created() const { return created_; }
    bool hasUnsavedChanges() const { return !isSaved(project()); }
    bool isSaved(const Project& state) const { return state == saved_; }
    /// See titleOf().
    std::string title() const;

    /// Starts afresh, with nothing to undo.
    void reset(Project project = {}, Path file = {}, std::string fingerprint = {});
    /// Likewise, with work that `file` does not have.
    void restore(Project project, Path file, std::string fingerprint);

    /// Makes `edited` the project, as one undo step called `name`. See History::record() for `gesture`.
    /// A frozen track whose audio would no longer be right is thawed in the same step.
    /// Throws an Error, and changes nothing, when the result is not valid.
    void edit(std::string name, Project edited, std::string_view gesture = {});
    /// One undo step that names other files for the same sound, and so thaws nothing.
    void moveFiles(std::string name, const FileMoves& moves);
    void undo();
    void redo();

    struct Save {
        Path file;
        std::string fingerprint;
        std::string created;
        /// The state that is now safe in the file, if the disk has confirmed that.
        std::optional<Project> state;
        /// The audio that went along. Every state in the history follows it.
        FileMoves moves;
    };
    /// The project may have been edited while it was being written.
    void noteSaved(Save save);

private:
    void begin(Project project, Path file, std::string fingerprint);
    void changed() const;

    History history_;
    std::optional<Project> saved_ = history_.current();
    Path file_;
    std::string fingerprint_;
    std::string created_;
};

} // namespace stretto
