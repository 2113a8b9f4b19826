#pragma once

#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

#include <span>

namespace stretto::ui {

/// The settings file stores these by number, so a new one goes at the end.
enum class DockTab {
    closed,
    mixer,
    effects,
    pianoRoll,
    lyrics,
    notation,
};

/// All that the tab bar and the View menu know of a tab.
struct DockPage {
    DockTab tab = DockTab::closed;
    std::string_view name;
    /// It shows or hides the tab.
    char key = 0;
    /// Its share of the window's height, until the user drags the bar.
    double share = 0;
    /// Whether the bar names the selected track while it is on show.
    bool namesTrack = false;
    std::unique_ptr<juce::Component> (*make)(Session&) = nullptr;
};

/// In the order of the tab bar.
std::span<const DockPage> dockPages();

/// The tab on show.
DockTab dockTab(const Session& session);

inline void showDockTab(Session& session, DockTab tab) {
    session.setLayout("dockTab", static_cast<int>(tab));
}

/// Shows a tab, or closes the dock if it is on show already.
inline void toggleDockTab(Session& session, DockTab tab) {
    showDockTab(session, dockTab(session) == tab ? DockTab::closed : tab);
}

} // namespace stretto::ui
