#include "App/Safety/Recovery.h"

#include "App/Safety/FileNames.h"
#include "Core/SafeWriting.h"

namespace stretto {

Recovery::Recovery(const Document& document, const Path& root)
    : document_(document), root_(followLinks(root)) {
    writer_.emplace(root_, nullptr);
}

Recovery::~Recovery() { // NOLINT(bugprone-exception-escape): only running out of memory can escape
    leaveSong();
}

void Recovery::snapshot() {
    Project project = withWorkInProgress ? withWorkInProgress(document_.project()) : document_.project();
    hasUnsavedWork_ = !document_.isSaved(project);
    project.created = document_.created();
    writer_->post({std::move(project), document_.file(), document_.fingerprint()}, !hasUnsavedWork_);
}

Path Recovery::audioFolder() {
    return document_.file().empty() ? writer_->folder().audioFolder() : renderFolderOf(document_.file());
}

bool Recovery::changeSong(std::shared_ptr<RecoveryFolder> recovered) {
    const bool leavesWork = leaveSong();
    hasUnsavedWork_ = recovered != nullptr;
    writer_.emplace(root_, std::move(recovered));
    discarded_.reset();
    return leavesWork;
}

bool Recovery::leaveSong() {
    if (hasUnsavedWork_ && discarded_ != document_.project()) {
        writer_->flush();
        return true;
    }
    try {
        writer_->removeFolder();
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): at worst, it is offered once too often.
    }
    return false;
}

std::optional<std::string> Recovery::takeFailure() {
    const std::optional<std::string> cause = writer_->takeFailure();
    return cause ? std::optional("your changes would not survive a crash, so save them soon: " + *cause)
                 : std::nullopt;
}

} // namespace stretto
