#pragma once

#include "Ui/Dialogs/FileSheets.h"

// Small questions that a menu's item asks.

namespace stretto::ui {

struct TextQuestion {
    std::string title{};
    std::string text{};
    /// Shown while there is no text.
    std::string example{};
    /// Until it holds, the question cannot be answered.
    std::function<bool(const std::string&)> accepts = [](const std::string& typed) { return !typed.empty(); };
};

void askForText(Dialogs& dialogs, const TextQuestion& question,
                std::function<void(const std::string&)> answered);

/// A file that is no sound font is refused, with the reason.
void chooseSoundFont(Session& session, FileChosen chosen);

} // namespace stretto::ui
