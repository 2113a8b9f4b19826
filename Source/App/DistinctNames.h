#pragma once

#include "Core/Files.h"

#include <map>
#include <set>

namespace stretto {

/// Names the files of one folder, so that it can lie on any file system.
class DistinctNames {
public:
    /// The last part of `path` made safe, with a number if an earlier one had that name in any case. It is
    /// valid UTF-8 and never leads out of its folder.
    std::string nameFor(std::string path);

private:
    std::set<std::u32string> taken_;
    std::map<std::u32string, std::size_t> lastNumbers_;
};

} // namespace stretto
