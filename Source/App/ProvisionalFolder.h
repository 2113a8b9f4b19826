#pragma once

#include "Core/Files.h"

namespace stretto {

/// Makes a folder, and takes it away again if it is left empty. An empty path makes none.
class ProvisionalFolder {
public:
    explicit ProvisionalFolder(const Path& folder);
    ~ProvisionalFolder();
    ProvisionalFolder(const ProvisionalFolder&) = delete;
    ProvisionalFolder& operator=(const ProvisionalFolder&) = delete;

private:
    std::vector<Path> made_;
};

} // namespace stretto
