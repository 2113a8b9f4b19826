#pragma once

#include "Ui/Dock/Dock.h"
#include "Ui/Plugins/EditorWindows.h"
#include "Ui/Window/Banner.h"
#include "Ui/Window/CommandTable.h"
#include "Ui/Window/Inspector.h"
#include "Ui/Window/TransportBar.h"

namespace stretto::ui {

/// All that is inside the window's frame. Keys that no control wants come here, and run commands.
class MainView : public juce::Component, public juce::FileDragAndDropTarget, private Observer {
public:
    MainView(Session& session, std::function<void()> quit);

    /// Quits, having asked about unsaved changes.
    void requestQuit();
    /// The project's name, a mark for unsaved changes, and the program's name.
    std::string windowTitle() const;
    Commands& commands() { return commands_; }

    bool keyPressed(const juce::KeyPress& key) override;
    bool isInterestedInFileDrag(const juce::StringArray&) override { return !dialogs_.isOpen(); }
    void fileDragMove(const juce::StringArray& files, int x, int y) override;
    void fileDragExit(const juce::StringArray&) override { arrangement_.hoverFiles({}, {}); }
    void filesDropped(const juce::StringArray& files, int x, int y) override;

private:
    /// What an empty project shows in place of tracks.
    class Welcome : public juce::Component {
    public:
        explicit Welcome(const Commands& commands);

    private:
        void resized() override;
        void paint(juce::Graphics& g) override;

        Button open_{"Open…"};
        Button import_{"Import…"};
    };

    void refresh() override { resized(); }
    void resized() override;

    std::function<void()> quit_;
    Dialogs dialogs_;
    EditorWindows editors_;
    FileActions files_;
    Arrangement arrangement_;
    Commands commands_;
    juce::MenuBarComponent menuBar_{&commands_};
    TransportBar transport_;
    Inspector inspector_;
    Dock dock_;
    Welcome welcome_{commands_};
    Banner banner_;
    juce::TooltipWindow tooltips_{this};
};

} // namespace stretto::ui
