#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

using FileChosen = std::function<void(const Path&)>;

void chooseFileToOpen(Dialogs& dialogs, std::string_view title, const Path& folder, FileChosen chosen);

/// `chosen` is called for each, in order.
void chooseFilesToImport(Dialogs& dialogs, const Path& folder, FileChosen chosen);

/// The name gets the extension of `suggestion` if it lacks it. Asks before it gives one that exists.
void chooseFileToWrite(Dialogs& dialogs, std::string_view title, const Path& suggestion, FileChosen chosen);

/// The project's folder, or else the last one that was used, or else the user's own.
Path usualFolder(Workspace& workspace);

/// A file in usualFolder() that is named after the project.
Path suggestedFile(Workspace& workspace, std::string_view extension);

/// Like "3 Mar 2026, 14:05:09", in local time.
std::string dateAndTime(std::filesystem::file_time_type time);

} // namespace stretto::ui
