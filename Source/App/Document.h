#pragma once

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

    const Project& project() const { return history_.current(); }
    const History& history() const { return history_; }
    /// Empty until it is saved as a project.
    const Path& file() const { return file_; }
    bool hasUnsavedChanges() const { return project() != saved_; }
    /// The project's name, or else its file's, or else "Untitled".
    std::string title() const;

    /// Starts afresh, with nothing to undo.
    void reset(Project project = {}, Path file = {});

    /// Makes `edited` the project, as one undo step called `name`. See History::record() for `gesture`.
    /// A frozen track whose audio would no longer be right is thawed in the same step.
    /// Throws an Error, and changes nothing, when the result is not valid.
    void edit(std::string name, Project edited, std::string_view gesture = {});
    void endGesture() { history_.endGesture(); }
    void undo();
    void redo();

    /// Throws an Error, with the old file and this document as they were.
    void save(const Path& file);

private:
    void changed() const;

    History history_;
    Project saved_ = history_.current();
    Path file_;
    std::string created_;
};

} // namespace stretto
