#pragma once

#include "Model/Project.h"

namespace stretto {

/// Every state that a project has been in, for undo and redo.
class History {
public:
    explicit History(Project project = {});

    const Project& current() const { return steps_[position_].project; }

    /// Makes `project` the current one and forgets what could be redone. Steps in a row with the same
    /// `gesture` become one, so a drag is undone at once.
    void record(std::string name, Project project, std::string_view gesture = {});

    bool canUndo() const { return position_ > 0; }
    bool canRedo() const { return position_ + 1 < steps_.size(); }
    /// The name of the step that would be undone or redone, or "".
    std::string_view undoName() const { return steps_[position_].name; }
    std::string_view redoName() const { return canRedo() ? steps_[position_ + 1].name : std::string_view(); }

    /// These do nothing when there is no such step.
    void undo();
    void redo();

    /// Changes every state, past and future, for what holds in all of them: that a file has moved.
    template <typename Change>
    void rewrite(const Change& change) {
        for (Step& step : steps_)
            step.project = change(step.project);
    }

private:
    struct Step {
        std::string name;
        Project project;
    };

    std::vector<Step> steps_;
    std::size_t position_ = 0;
    std::string gesture_;
};

} // namespace stretto
