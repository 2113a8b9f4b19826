#pragma once

#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// A file leaves by a connection of its own, and nobody would be listening to a second virtual port.
inline bool takesSysexFiles(std::string_view port) {
    return port != virtualPortName;
}

/// Asks for a .syx file, and sends it at the port's pace, with progress and a way to cancel.
void chooseAndSendSysex(Session& session, const std::string& port);

/// That, for each output.
juce::PopupMenu sendSysexMenu(Session& session);

} // namespace stretto::ui
