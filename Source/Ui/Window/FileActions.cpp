#include "Ui/Window/FileActions.h"

#include "App/DawprojectSaving.h"
#include "App/Plugins/PluginDesk.h"
#include "App/Safety/Generations.h"
#include "App/Safety/Recovery.h"
#include "App/Safety/Saver.h"
#include "App/Takes/Recorder.h"
#include "Ui/Dialogs/CollectSheet.h"
#include "Ui/Dialogs/RecoverySheet.h"
#include "Ui/Window/Demo.h"

namespace stretto::ui {
namespace {

constexpr std::string_view projectExtension = ".stretto";

/// Like "Song copy.stretto", and not taken.
Path nameForCopyOf(const Path& file) {
    std::error_code unreadable;
    for (int number = 1;; ++number) {
        Path copy =
            file.parent_path() / fmt::format("{} copy{}{}", file.stem().string(),
                                             number == 1 ? "" : fmt::format(" {}", number), projectExtension);
        if (!std::filesystem::exists(copy, unreadable))
            return copy;
    }
}

} // namespace

void FileActions::afterSavingChanges(const std::function<void()>& action) {
    workspace().plugins().keepStates();
    askUntilSaved(action);
}

// Plug-ins are not asked again: one whose state is always moving would never let the song be closed.
void FileActions::askUntilSaved(const std::function<void()>& action) {
    workspace().recorder().finish();
    workspace().saver().afterwards([this, action] {
        if (!workspace().document().hasUnsavedChanges()) {
            action();
            return;
        }
        const auto discard = [this, action] {
            workspace().recovery().discard();
            action();
        };
        // It looks again after the save, during which there may have been more edits.
        const auto keep = [this, action] { save([this, action] { askUntilSaved(action); }); };
        dialogs_.ask("Save your changes?",
                     fmt::format("“{}” has changes that will be lost unless you save them.",
                                 workspace().document().title()),
                     {{"Don't Save", discard}, {"Cancel"}, {"Save", keep}});
    });
}

void FileActions::newProject() {
    afterSavingChanges([this] { workspace().newProject(); });
}

void FileActions::chooseAndOpen() {
    chooseFileToOpen(dialogs_, "Open a project, a DAWproject, a MIDI or audio file, or a typed melody",
                     usualFolder(workspace()), [this](const Path& file) { open(file); });
}

void FileActions::open(const Path& file) {
    afterSavingChanges([this, file] { workspace().open(file); });
}

void FileActions::openDemo() {
    afterSavingChanges([this] { workspace().replaceSong(demoProject(), {}); });
}

void FileActions::chooseAndImport() {
    const Path& last = session_.importFolder();
    chooseFilesToImport(dialogs_, last.empty() ? usualFolder(workspace()) : last, [this](const Path& file) {
        const Project& project = session_.project();
        workspace().import(file, project.meter->barAt(session_.status().position).span.start);
    });
}

bool FileActions::wouldOpen(const std::vector<Path>& files) const {
    const Document& document = workspace().document();
    const bool isBlank = document.file().empty() && !document.hasUnsavedChanges() &&
                         (document.project().tracks().empty() || document.project() == demoProject());
    return files.size() == 1 && (isBlank || files.front().extension() == projectExtension ||
                                 lowerCaseExtension(files.front()) == dawprojectExtension);
}

void FileActions::drop(const std::vector<Path>& files, Beats start, const TrackId& track) {
    if (wouldOpen(files)) {
        open(files.front());
        return;
    }
    for (const Path& file : files)
        workspace().import(file, start, &file == files.data() ? track : TrackId());
}

void FileActions::save(const std::function<void()>& then) {
    // A Save As that is under way decides which file is the document's.
    workspace().saver().afterwards([this, then] {
        if (const Path file = workspace().document().file(); file.empty())
            saveAs(then);
        else
            saveTo(file, false, then);
    });
}

void FileActions::saveAs(const std::function<void()>& then) {
    chooseAndSave(suggestedFile(workspace(), projectExtension), then);
}

void FileActions::chooseAndSave(const Path& suggestion, const std::function<void()>& then) {
    chooseFileToWrite(dialogs_, "Save the project as", suggestion, [this, then](const Path& file) {
        // The user has agreed to replace a file that is there, but has not been told if our own has changed.
        std::error_code absent;
        saveTo(file,
               std::filesystem::exists(file, absent) &&
                   !std::filesystem::equivalent(file, workspace().document().file(), absent),
               then);
    });
}

void FileActions::saveTo(const Path& file, bool overwritesAnything, const std::function<void()>& then) {
    workspace().plugins().keepStates();
    const auto overwrite = overwritesAnything ? Saver::Overwrite::anything : Saver::Overwrite::whatWasRead;
    workspace().saver().save(file, overwrite, [this, file, then](const Saver::Result& result) {
        if (result.kind == Saver::Result::Kind::saved)
            then();
        else if (result.kind == Saver::Result::Kind::changedOnDisk)
            askAboutConflict(file, then);
        else
            dialogs_.ask("The project was not saved",
                         fmt::format("Your work is still open, and can be saved elsewhere.\n\nThe cause: {}.",
                                     result.cause),
                         {{"Close"}, {"Save As…", [this, then] { saveAs(then); }}});
    });
}

void FileActions::askAboutConflict(const Path& file, const std::function<void()>& then) {
    dialogs_.ask(
        "The file has changed",
        fmt::format("“{}” has been saved by another Stretto, or another program, since you opened or "
                    "last saved it. If you overwrite it, that version is kept as an earlier save.",
                    file.filename().string()),
        {{"Overwrite", [this, file, then] { saveTo(file, true, then); }},
         {"Cancel"},
         {"Save a Copy…", [this, file, then] { chooseAndSave(nameForCopyOf(file), then); }}});
}

void FileActions::offerRecovery() {
    showLeftWork(dialogs_, workspace().recovery().root(), [this](const Path& folder) {
        afterSavingChanges([this, folder] { workspace().recover(folder); });
    });
}

void FileActions::collect() {
    if (workspace().document().file().empty())
        save([this] { collect(); });
    else
        showCollecting(session_, dialogs_, [this] { save(); });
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

juce::PopupMenu FileActions::earlierSavesMenu() {
    juce::PopupMenu menu;
    if (workspace().document().file().empty())
        return menu;
    std::error_code gone;
    for (const Path& file : generationsOf(workspace().document().file()))
        if (const auto time = std::filesystem::last_write_time(file, gone); !gone)
            menu.addItem(toJuce(dateAndTime(time)), [this, file] { open(file); });
    return menu;
}

} // namespace stretto::ui
