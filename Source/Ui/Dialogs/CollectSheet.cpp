#include "Ui/Dialogs/CollectSheet.h"

#include "App/Safety/Collecting.h"
#include "Ui/Dialogs/ProgressSheet.h"

namespace stretto::ui {
namespace {

std::string collectionText(const Collection& collection) {
    const std::size_t moved = collection.moves.size();
    const std::size_t missing = collection.missing.size();
    std::string text = missing == 0
                           ? "The project's folder holds every file that it needs, and can be moved "
                             "or shared as a whole."
                           : fmt::format("{} missing, so the project's folder is not complete. See "
                                         "File > Missing Things.",
                                         missing == 1 ? "1 file is" : fmt::format("{} files are", missing));
    if (moved > 0)
        text.insert(0, fmt::format("{} {} collected. ", moved, moved == 1 ? "file was" : "files were"));
    return text;
}

} // namespace

void showCollecting(Session& session, Dialogs& dialogs, std::function<void()> changed) {
    Document& document = session.workspace().document();
    dialogs.show(std::make_unique<ProgressSheet<Collection>>(
        session, dialogs, "Collecting files", "Nothing was collected",
        [project = document.project(), file = document.file()](const Progress& progress) {
            return collectFiles(project, file, progress);
        },
        [&document, &dialogs, changed = std::move(changed)](const Collection& collection) {
            dialogs.ask("Files collected", collectionText(collection), {{"Done"}});
            if (collection.moves.empty())
                return;
            document.moveFiles("Collect Files", collection.moves);
            changed();
        }));
}

} // namespace stretto::ui
