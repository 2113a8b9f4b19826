#pragma once

#include "Ui/Arrangement/Arrangement.h"
#include "Ui/Commands/Commands.h"
#include "Ui/Window/FileActions.h"

namespace stretto::ui {

/// What the commands act on. It must outlive them.
struct CommandTargets {
    Session& session;
    Dialogs& dialogs;
    FileActions& files;
    Arrangement& arrangement;
    /// The table itself, which is not made yet.
    const Commands& commands;
    std::function<void()> quit;
};

std::vector<CommandMenu> commandTable(const CommandTargets& targets);

} // namespace stretto::ui
