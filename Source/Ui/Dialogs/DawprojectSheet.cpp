#include "Ui/Dialogs/DawprojectSheet.h"

#include "App/DawprojectSaving.h"
#include "App/Plugins/PluginDesk.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/ProgressSheet.h"

#include <fmt/format.h>

#include <algorithm>

namespace stretto::ui {
namespace {

/// What the sheet has no room for goes to the banner.
void reportOnDawproject(const Path& file, std::span<const std::string> changes, Workspace& workspace,
                        Dialogs& dialogs) {
    constexpr std::size_t roomInSheet = 4;
    const std::span listed = changes.first(std::min(changes.size(), roomInSheet));
    std::string text = changes.empty() ? "It holds the song and all its audio."
                                       : fmt::format("The format cannot hold everything as it is:\n• {}",
                                                     fmt::join(listed, "\n• "));
    if (listed.size() < changes.size())
        text += fmt::format("\n• and {} more, in the window's messages", changes.size() - listed.size());
    dialogs.ask("Exported", fmt::format("{}\n\n{}", file.string(), text), {{"Done"}});
    if (workspace.onWarning)
        std::ranges::for_each(changes.subspan(listed.size()), workspace.onWarning);
}

} // namespace

void showDawprojectExport(Session& session, Dialogs& dialogs) {
    const auto exportTo = [&session, &dialogs](const Path& file) {
        session.workspace().plugins().keepStates();
        dialogs.show(std::make_unique<ProgressSheet<Warnings>>(
            session, dialogs, "Exporting " + file.filename().string(), "Nothing was exported",
            [project = session.project(), file](const Progress& progress) {
                return saveDawproject(project, file, STRETTO_VERSION, progress);
            },
            [&session, &dialogs, file](const Warnings& changes) {
                reportOnDawproject(file, changes, session.workspace(), dialogs);
            }));
    };
    chooseFileToWrite(dialogs, "Export a DAWproject to",
                      suggestedFile(session.workspace(), dawprojectExtension), exportTo);
}

} // namespace stretto::ui
