#pragma once

#include "App/Safety/Missing.h"
#include "Ui/Dialogs/Dialogs.h"
#include "Ui/Window/Notice.h"

#include <future>

namespace stretto::ui {

/// Looks in the background for what each opened song is missing, and again after every edit for as long as
/// there is any.
class MissingThings : private Observer {
public:
    MissingThings(Session& session, Dialogs& dialogs) : Observer(session), dialogs_(dialogs) {}

    /// Called whenever the list changes.
    std::function<void(Notice)> onNotice;

    const std::vector<MissingThing>& list() const { return missing_; }
    /// Opens the sheet that lists them.
    void show();
    /// For when a disk or a synth has been plugged in: whatever is found then plays.
    void lookAgain();
    /// Asks where a file is now, and relinks it and its neighbours as one undo step.
    void locate(const MissingThing& file);

private:
    void songOpened() override;
    void tick() override;
    void relink(const MissingThing& lost, const Path& found);
    void setList(std::vector<MissingThing> missing);

    Dialogs& dialogs_;
    juce::Component::SafePointer<Sheet> sheet_;
    std::vector<MissingThing> missing_;
    /// What the latest search was of. With none, one is due.
    std::optional<Project> searched_;
    std::future<std::vector<MissingThing>> search_;
};

} // namespace stretto::ui
