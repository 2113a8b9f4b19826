#pragma once

#include "Ui/Dialogs/TempoOffer.h"
#include "Ui/Window/MissingThings.h"

namespace stretto::ui {

/// Opening, importing and saving, with the questions that keep unsaved work from being lost.
class FileActions {
public:
    FileActions(Session& session, Dialogs& dialogs)
        : session_(session), dialogs_(dialogs), missing_(session, dialogs) {}

    void newProject();
    void chooseAndOpen();
    void open(const Path& file);
    /// As an untitled copy.
    void openDemo();
    void chooseAndImport();
    /// A lone file opens if it is a project, or the window is empty or has only the demo. Otherwise they
    /// are added at `start`: the first on `track` if it fits there, and the rest on new tracks.
    void drop(const std::vector<Path>& files, Beats start, const TrackId& track = {});
    bool wouldOpen(const std::vector<Path>& files) const;
    /// These write in the background. `then` follows only if it was saved.
    void save(const std::function<void()>& then = [] {});
    void saveAs(const std::function<void()>& then = [] {});
    /// Runs `action` once there is nothing to lose, or the user has agreed to lose it.
    void afterSavingChanges(const std::function<void()>& action);

    void offerRecovery();
    /// Saves the project too, so that its folder is complete.
    void collect();
    MissingThings& missing() { return missing_; }

    juce::PopupMenu recentMenu();
    /// Each opens as an untitled copy.
    juce::PopupMenu earlierSavesMenu();

private:
    Workspace& workspace() const { return session_.workspace(); }
    void askUntilSaved(const std::function<void()>& action);
    void saveTo(const Path& file, bool overwritesAnything, const std::function<void()>& then);
    void chooseAndSave(const Path& suggestion, const std::function<void()>& then);
    void askAboutConflict(const Path& file, const std::function<void()>& then);

    Session& session_;
    Dialogs& dialogs_;
    MissingThings missing_;
    TempoOffer tempoOffer_{session_, dialogs_};
};

} // namespace stretto::ui
