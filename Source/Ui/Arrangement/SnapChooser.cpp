#include "Ui/Arrangement/SnapChooser.h"

namespace stretto::ui {

SnapChooser::SnapChooser(Session& session)
    : Chooser(
          session, "Snap", [&session] { return "Snap " + std::string(session.snap().name); },
          [&session] { return snapMenu(session); }) {
    setTooltip("The grid that drags keep to. Hold Shift to leave it.");
}

juce::PopupMenu snapMenu(Session& session) {
    juce::PopupMenu menu;
    for (const Snap& snap : snaps) {
        if (snap.name.starts_with("1/2"))
            menu.addSectionHeader(snap.name.ends_with('T') ? "Triplets" : "Note values");
        menu.addItem(toJuce(snap.name), true, snap == session.snap(),
                     [&session, snap] { session.setSnap(snap); });
    }
    return menu;
}

} // namespace stretto::ui
