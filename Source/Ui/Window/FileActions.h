#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Opening, importing and saving, with the questions that keep unsaved work from being lost.
class FileActions {
public:
    FileActions(Session& session, Dialogs& dialogs) : session_(session), dialogs_(dialogs) {}

    void newProject();
    void chooseAndOpen();
    void open(const Path& file);
    /// As an untitled copy.
    void openDemo();
    void chooseAndImport();
    /// A lone file opens if it is a project, or the window is empty or has only the demo. Otherwise they
    /// are added at `start`.
    void drop(const std::vector<Path>& files, Beats start);
    /// `then` follows only if it was saved.
    void save(const std::function<void()>& then = [] {});
    void saveAs(const std::function<void()>& then = [] {});
    /// Runs `action` once there is nothing to lose, or the user has agreed to lose it.
    void afterSavingChanges(const std::function<void()>& action);

    juce::PopupMenu recentMenu();

private:
    Workspace& workspace() const { return session_.workspace(); }

    Session& session_;
    Dialogs& dialogs_;
};

} // namespace stretto::ui
