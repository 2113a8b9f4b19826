#include "Model/History.h"

namespace stretto {

History::History(Project project) : steps_{{"", std::move(project)}} {}

void History::record(std::string name, Project project, std::string_view gesture) {
    if (project == current())
        return;
    const bool continuesGesture = !gesture.empty() && gesture == gesture_;
    steps_.resize(continuesGesture ? position_ : position_ + 1);
    gesture_ = gesture;
    // A drag that comes back to where it began leaves nothing to undo.
    if (project == steps_.back().project)
        gesture_.clear();
    else
        steps_.push_back({std::move(name), std::move(project)});
    position_ = steps_.size() - 1;
}

void History::undo() {
    gesture_.clear();
    position_ -= canUndo() ? 1 : 0;
}

void History::redo() {
    gesture_.clear();
    position_ += canRedo() ? 1 : 0;
}

} // namespace stretto
