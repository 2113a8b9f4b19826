#pragma once

#include "App/Export.h"
#include "App/ProvisionalFolder.h"

namespace stretto {

/// A new folder for one track's audio, so that no file is ever overwritten. It is removed with all it holds
/// unless it is kept.
class FreezeFolder {
public:
    /// Throws an Error when it cannot be made.
    FreezeFolder(const Path& renderFolder, const std::string& trackName);
    ~FreezeFolder();
    FreezeFolder(const FreezeFolder&) = delete;
    FreezeFolder& operator=(const FreezeFolder&) = delete;

    const Path& path() const { return path_; }
    void keep() { isKept_ = true; }

private:
    ProvisionalFolder renderFolder_;
    Path path_;
    bool isKept_ = false;
};

struct FreezeReport {
    Freeze freeze{};
    Warnings warnings{};
};

/// Renders what a Freeze of the track holds into `folder`, on the calling thread. Returns nothing when
/// cancelled. Throws an Error when the track cannot be frozen, is silent, or lacks a file or a processor.
std::optional<FreezeReport> renderFreeze(const Project& project, std::string_view track, const Path& folder,
                                         const Path& soundFont = {}, const Progress& progress = {});

} // namespace stretto
