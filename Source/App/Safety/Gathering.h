#pragma once

#include "App/ProvisionalFolder.h"
#include "Core/SafeWriting.h"

#include <map>
#include <optional>

namespace stretto {

/// Brings files into one folder, and overwrites none. Unless it is kept, it takes back all that it made.
class Gathering {
public:
    Gathering(Path folder, Duplication how);
    ~Gathering();
    Gathering(const Gathering&) = delete;
    Gathering& operator=(const Gathering&) = delete;

    /// Returns where the file now is, or nothing when cancelled. A name that is taken, in any case, gets a
    /// number, unless the file that has it holds the same bytes. Throws an Error.
    std::optional<Path> bring(const Path& file, const CopyProgress& progress = {});
    void keep() { made_.clear(); }

private:
    Path path_;
    Duplication how_;
    /// Made when the first file comes.
    std::optional<ProvisionalFolder> folder_;
    std::map<std::u32string, Path> byCaselessName_;
    std::vector<Path> made_;
};

} // namespace stretto
