#pragma once

#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// The scale that a desktop asks for with GDK_SCALE, or else with Xft.dpi among its X resources. JUCE reads
/// neither.
std::optional<double> desktopScale(const juce::String& gdkScale, const juce::String& resources);

/// Scales every window as the user has chosen, or else as the desktop asks, as far as the screen has room.
void applyInterfaceSize(const Session& session);

juce::PopupMenu interfaceSizeMenu(Session& session);

} // namespace stretto::ui
