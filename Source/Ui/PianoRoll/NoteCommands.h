#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Quantising, transposing and nudging. They act on the piano roll if it was clicked last, and otherwise the
/// first two act on the selected MIDI clip.
std::vector<Command> noteEditCommands(Session& session);

/// Those, with the part's sound and the piano roll's tools and views.
CommandMenu noteCommands(Session& session);

} // namespace stretto::ui
