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
        browser_.setFilenameBoxLabel("Name");
        nameField().setTitle("File name");
        nameField().setReadOnly(false);
        nameField().onEscapeKey = [this] { close(); };
        nameField().onReturnKey = [this] { accept(); };
        browser_.setSize(0, 400);
        setBody(browser_);
        addAnswer({"Cancel"});
        addButton(verb).onClick = [this] { accept(); };
    }

private:
    /// JUCE has no call for it.
    juce::TextEditor& nameField() const {
        const auto isField = [](Component* child) {
            return dynamic_cast<juce::TextEditor*>(child) != nullptr;
        };
        return dynamic_cast<juce::TextEditor&>(**std::ranges::find_if(browser_.getChildren(), isField));
    }

    /// Several that are selected, or else the one that is named.
    std::vector<juce::File> pickedFiles() const {
        const juce::DirectoryContentsDisplayComponent& list = *browser_.getDisplayComponent();
        if (list.getNumSelectedFiles() < 2)
            return {browser_.getRoot().getChildFile(nameField().getText())};
        std::vector<juce::File> files;
        files.reserve(list.getNumSelectedFiles());
        for (int index = 0; index < list.getNumSelectedFiles(); ++index)
            if (list.getSelectedFile(index).existsAsFile())
                files.push_back(list.getSelectedFile(index));
        return files;
    }

    void accept() {
        const std::vector<juce::File> files = pickedFiles();
        if (files.size() == 1 && files.front().isDirectory()) {
            browser_.setRoot(files.front());
            nameField().clear();
            return;
        }
        close();
        for (const juce::File& file : files)
            chosen_(file.getFullPathName().toStdString());
    }

    void focusGained(FocusChangeType) override { nameField().grabKeyboardFocus(); }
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
    dialogs.show(std::make_unique<FileSheet>(dialogs, "Import MIDI files, audio files or typed melodies",
                                             "Import", Browser::openMode | Browser::canSelectMultipleItems,
                                             folder, std::move(chosen)));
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

std::string dateAndTime(std::filesystem::file_time_type time) {
    const auto sinceEpoch = std::chrono::file_clock::to_sys(time).time_since_epoch();
    const juce::Time local(std::chrono::duration_cast<std::chrono::milliseconds>(sinceEpoch).count());
    return local.formatted("%e %b %Y, %H:%M:%S").trim().toStdString();
}

} // namespace stretto::ui
