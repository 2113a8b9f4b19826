#include "Ui/Dialogs/FileSheets.h"

namespace stretto::ui {
namespace {

using Browser = juce::FileBrowserComponent;

class FileSheet : public Sheet, private juce::FileBrowserListener {
public:
    FileSheet(Dialogs& dialogs, std::string_view title, std::string_view verb, int mode, const Path& start,
              FileChosen chosen)
        : Sheet(dialogs, title, 720),
          browser_(mode | Browser::canSelectFiles | Browser::doNotClearFileNameOnRootChange,
                   juce::File(toJuce(std::filesystem::absolute(start).string())), nullptr, nullptr),
          chosen_(std::move(chosen)) {
        browser_.addListener(this);
        browser_.setSize(0, 400);
        setBody(browser_);
        addAnswer({"Cancel"});
        addButton(verb).onClick = [this] { accept(); };
    }

private:
    void accept() {
        std::vector<Path> files;
        for (int index = 0; index < browser_.getNumSelectedFiles(); ++index)
            if (const juce::File file = browser_.getSelectedFile(index);
                browser_.isSaveMode() ? !file.isDirectory() : file.existsAsFile())
                files.emplace_back(file.getFullPathName().toStdString());
        if (files.empty())
            return;
        close();
        std::ranges::for_each(files, chosen_);
    }

    /// Typing goes straight to the name, where Return and Escape act for the whole sheet.
    void focusGained(FocusChangeType) override {
        for (Component* child : browser_.getChildren())
            if (auto* name = dynamic_cast<juce::TextEditor*>(child); name && !name->isReadOnly()) {
                name->onEscapeKey = [this] { close(); };
                name->onReturnKey = [this, name] {
                    const juce::File typed = browser_.getRoot().getChildFile(name->getText());
                    if (!typed.isDirectory()) {
                        accept();
                        return;
                    }
                    browser_.setRoot(typed);
                    name->clear();
                };
                name->grabKeyboardFocus();
            }
    }

    void fileDoubleClicked(const juce::File&) override { accept(); }
    void selectionChanged() override {}
    void fileClicked(const juce::File&, const juce::MouseEvent&) override {}
    void browserRootChanged(const juce::File&) override {}

    Browser browser_;
    FileChosen chosen_;
};

} // namespace

void chooseFileToOpen(Dialogs& dialogs, std::string_view title, const Path& folder, FileChosen chosen) {
    dialogs.show(
        std::make_unique<FileSheet>(dialogs, title, "Open", Browser::openMode, folder, std::move(chosen)));
}

void chooseFilesToImport(Dialogs& dialogs, const Path& folder, FileChosen chosen) {
    dialogs.show(std::make_unique<FileSheet>(dialogs, "Import MIDI or audio files", "Import",
                                             Browser::openMode | Browser::canSelectMultipleItems, folder,
                                             std::move(chosen)));
}

void chooseFileToWrite(Dialogs& dialogs, std::string_view title, const Path& suggestion, FileChosen chosen) {
    auto confirm = [&dialogs, extension = suggestion.extension(), chosen = std::move(chosen)](Path file) {
        if (!toJuce(file.string()).endsWithIgnoreCase(toJuce(extension.string())))
            file += extension;
        if (std::error_code unreadable; !std::filesystem::exists(file, unreadable))
            chosen(file);
        else
            dialogs.ask("Replace the file?", fmt::format("“{}” exists already.", file.filename().string()),
                        {{"Cancel"}, {"Replace", [chosen, file] { chosen(file); }}});
    };
    dialogs.show(std::make_unique<FileSheet>(dialogs, title, "Save", Browser::saveMode, suggestion,
                                             std::move(confirm)));
}

Path usualFolder(Workspace& workspace) {
    std::vector<Path> files = workspace.settings().recentFiles;
    files.insert(files.begin(), workspace.document().file());
    for (const Path& file : files)
        if (std::error_code unreadable; std::filesystem::is_directory(file.parent_path(), unreadable))
            return file.parent_path();
    return juce::File::getSpecialLocation(juce::File::userHomeDirectory).getFullPathName().toStdString();
}

Path suggestedFile(Workspace& workspace, std::string_view extension) {
    const juce::String name = juce::File::createLegalFileName(toJuce(workspace.document().title()));
    return usualFolder(workspace) / name.toStdString().append(extension);
}

} // namespace stretto::ui
