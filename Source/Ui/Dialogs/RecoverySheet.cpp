#include "Ui/Dialogs/RecoverySheet.h"

#include "App/Safety/RecoveryFolder.h"
#include "Ui/Dialogs/ListSheet.h"

namespace stretto::ui {
namespace {

class RecoverySheet : public ListSheet {
public:
    RecoverySheet(Dialogs& dialogs, Path root, FileChosen recover)
        : ListSheet(dialogs, "Recover unsaved work",
                    "Work that was still unsaved when Stretto stopped is kept here, until you recover and "
                    "save it, or discard it. File > Recover Work shows this list again.",
                    "There is nothing to recover."),
          root_(std::move(root)) {
        addRowButton(
            "Discard…", [](std::size_t) { return true; },
            [this](std::size_t row) { askToDiscard(work_[row]); });
        addAnswer({"Later"});
        addRowButton(
            "Recover", [this](std::size_t row) { return work_[row].damage.empty(); },
            [this, recover = std::move(recover)](std::size_t row) {
                close();
                recover(work_[row].folder);
            });
        list();
    }

private:
    static Row rowOf(const LeftWork& work) {
        if (!work.damage.empty())
            return {Icon::warning, "Damaged recovery data", dateAndTime(work.time), work.damage, true};
        return {Icon::file, work.title, dateAndTime(work.time),
                work.file.empty()
                    ? "Never saved"
                    : work.file.string() + (work.isOlderThanFile ? ", which has been saved since" : "")};
    }

    void list() {
        work_ = findLeftWork(root_);
        std::vector<Row> rows;
        std::ranges::transform(work_, std::back_inserter(rows), rowOf);
        setRows(std::move(rows));
    }

    void askToDiscard(const LeftWork& work) {
        dialogs().ask("Discard this work?",
                      fmt::format("{} will be deleted for good, with any audio that was never saved.",
                                  work.damage.empty() ? "The unsaved work on “" + work.title + "”"
                                                      : "The folder " + work.folder.string()),
                      {{"Discard", [this, folder = work.folder] { discard(folder); }}, {"Cancel"}});
    }

    void discard(const Path& folder) {
        try {
            RecoveryFolder::claim(folder)->remove();
        } catch (const Error& error) {
            dialogs().ask("It was not discarded", error.what(), {{"Close"}});
        }
        list();
        if (work_.empty())
            close();
    }

    Path root_;
    std::vector<LeftWork> work_;
};

} // namespace

void showLeftWork(Dialogs& dialogs, const Path& recoveryRoot, FileChosen recover) {
    dialogs.show(std::make_unique<RecoverySheet>(dialogs, recoveryRoot, std::move(recover)));
}

} // namespace stretto::ui
