#pragma once

#include "Ui/Session.h"

namespace stretto::ui {

enum class DockTab { closed, mixer, effects };

inline DockTab dockTab(const Session& session) {
    return static_cast<DockTab>(std::clamp(session.layout("dockTab", static_cast<int>(DockTab::mixer)), 0,
                                           static_cast<int>(DockTab::effects)));
}

inline void showDockTab(Session& session, DockTab tab) {
    session.setLayout("dockTab", static_cast<int>(tab));
}

/// Shows a tab, or closes the dock if it is on show already.
inline void toggleDockTab(Session& session, DockTab tab) {
    showDockTab(session, dockTab(session) == tab ? DockTab::closed : tab);
}

} // namespace stretto::ui
