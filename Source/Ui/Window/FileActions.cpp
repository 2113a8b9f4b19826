#include "Ui/Window/FileActions.h"

#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Window/Demo.h"

namespace stretto::ui {
namespace {

constexpr std::string_view projectExtension = ".stretto";

} // namespace

void FileActions::afterSavingChanges(const std::function<void()>& action) {
    if (!workspace().document().hasUnsavedChanges()) {
        action();
        return;
    }
    dialogs_.ask("Save your changes?",
                 fmt::format("“{}” has changes that will be lost unless you save them.",
                             workspace().document().title()),
                 {{"Don't Save", action}, {"Cancel"}, {"Save", [this, action] { save(action); }}});
}

void FileActions::newProject() {
    afterSavingChanges([this] { workspace().newProject(); });
}

void FileActions::chooseAndOpen() {
    chooseFileToOpen(dialogs_, "Open a project, a MIDI file or an audio file", usualFolder(workspace()),
                     [this](const Path& file) { open(file); });
}

void FileActions::open(const Path& file) {
    afterSavingChanges([this, file] { workspace().open(file); });
}

void FileActions::openDemo() {
    afterSavingChanges([this] { workspace().replaceSong(demoProject(), {}); });
}

void FileActions::chooseAndImport() {
    chooseFilesToImport(dialogs_, usualFolder(workspace()), [this](const Path& file) {
        const Project& project = session_.project();
        workspace().import(file, project.meter->barAt(session_.status().position).span.start);
    });
}

void FileActions::drop(const std::vector<Path>& files, Beats start) {
    const Document& document = workspace().document();
    const bool isBlank = document.file().empty() && !document.hasUnsavedChanges() &&
                         (document.project().tracks().empty() || document.project() == demoProject());
    if (files.size() == 1 && (isBlank || files.front().extension() == projectExtension)) {
        open(files.front());
        return;
    }
    for (const Path& file : files)
        workspace().import(file, start);
}

void FileActions::save(const std::function<void()>& then) {
    if (const Path file = workspace().document().file(); file.empty())
        saveAs(then);
    else if (workspace().save(file))
        then();
}

void FileActions::saveAs(const std::function<void()>& then) {
    chooseFileToWrite(dialogs_, "Save the project as", suggestedFile(workspace(), projectExtension),
                      [this, then](const Path& file) {
                          if (workspace().save(file))
                              then();
                      });
}

juce::PopupMenu FileActions::recentMenu() {
    juce::PopupMenu menu;
    for (const Path& file : workspace().settings().recentFiles) {
        juce::PopupMenu::Item item(toJuce(file.filename().string()));
        item.shortcutKeyDescription = toJuce(file.parent_path().filename().string());
        menu.addItem(item.setAction([this, file] { open(file); }));
    }
    return menu;
}

} // namespace stretto::ui
