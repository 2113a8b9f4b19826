#include "App/ProvisionalFolder.h"

#include "Core/Error.h"

namespace stretto {

ProvisionalFolder::ProvisionalFolder(const Path& folder) {
    std::error_code error;
    for (Path part = folder; !part.empty() && !std::filesystem::exists(part, error) && !error;
         part = part.parent_path())
        made_.push_back(part);
    if (!folder.empty())
        std::filesystem::create_directories(folder, error);
    if (error)
        throw Error("cannot make the folder {}: {}", folder.string(), error.message());
}

ProvisionalFolder::~ProvisionalFolder() {
    std::error_code notEmpty;
    for (const Path& part : made_)
        std::filesystem::remove(part, notEmpty);
}

} // namespace stretto
