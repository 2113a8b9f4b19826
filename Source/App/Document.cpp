#include "App/Document.h"

#include "App/Opening.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Validation.h"

namespace stretto {

std::string Document::title() const {
    if (!project().name.empty())
        return project().name;
    return file_.empty() ? "Untitled" : nameOf(file_);
}

void Document::reset(Project project, Path file) {
    created_ = project.created;
    saved_ = project;
    history_ = History(std::move(project));
    file_ = std::move(file);
    changed();
}

void Document::edit(std::string name, Project edited, std::string_view gesture) {
    Warnings thawed;
    edited = withStaleFreezesThawed(project(), std::move(edited), thawed);
    validate(edited);
    history_.record(std::move(name), std::move(edited), gesture);
    changed();
    if (onThaw)
        std::ranges::for_each(thawed, onThaw);
}

void Document::undo() {
    history_.undo();
    changed();
}

void Document::redo() {
    history_.redo();
    changed();
}

void Document::save(const Path& file) {
    // The times stay out of the history, where they would make a saved project differ from itself.
    Project stamped = project();
    stamped.created = created_;
    created_ = saveProject(std::move(stamped), file).created;
    saved_ = project();
    file_ = std::filesystem::absolute(file);
    changed();
}

void Document::changed() const {
    if (onChange)
        onChange();
}

} // namespace stretto
