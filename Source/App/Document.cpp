#include "App/Document.h"

#include "App/Opening.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Validation.h"

namespace stretto {

std::string Document::title() const {
    return titleOf(project(), file_);
}

void Document::reset(Project project, Path file, std::string fingerprint) {
    saved_ = project;
    begin(std::move(project), std::move(file), std::move(fingerprint));
}

void Document::restore(Project project, Path file, std::string fingerprint) {
    saved_.reset();
    begin(std::move(project), std::move(file), std::move(fingerprint));
}

void Document::begin(Project project, Path file, std::string fingerprint) {
    created_ = project.created;
    history_ = History(std::move(project));
    file_ = std::move(file);
    fingerprint_ = std::move(fingerprint);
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

void Document::moveFiles(std::string name, const FileMoves& moves) {
    history_.record(std::move(name), withFilesMoved(project(), moves));
    changed();
    if (onFilesMoved)
        onFilesMoved();
}

void Document::undo() {
    history_.undo();
    changed();
}

void Document::redo() {
    history_.redo();
    changed();
}

void Document::noteSaved(Save save) {
    saved_ = std::move(save.state);
    if (!save.moves.empty()) {
        history_.rewrite([&](const Project& state) { return withFilesMoved(state, save.moves); });
        if (saved_)
            saved_ = withFilesMoved(*saved_, save.moves);
    }
    file_ = std::move(save.file);
    fingerprint_ = std::move(save.fingerprint);
    created_ = std::move(save.created);
    changed();
    if (onFilesMoved && !save.moves.empty())
        onFilesMoved();
}

void Document::changed() const {
    if (onChange)
        onChange();
}

} // namespace stretto
