#pragma once

#include "Core/SafeWriting.h"
#include "Model/FileReferences.h"

// Writing a project to its file. Any thread.

namespace stretto {

/// Tells one state of a file from another. It is never empty.
std::string fingerprintOf(std::string_view contents);

/// The folder that holds all recovery data.
Path usualRecoveryRoot();

/// The file holds something that the one who saves has not seen.
class ChangedOnDisk : public Error {
public:
    using Error::Error;
};

struct SaveOptions {
    /// The fingerprint that the file must have, if there is a file. With none, anything is replaced.
    std::optional<std::string> expected{};
    /// With nothing `expected`, the save fails rather than go without.
    bool keepsGeneration = false;
    /// Audio in here will not stay, so it is brought beside the project.
    Path recoveryRoot = usualRecoveryRoot();
};

struct SavedProject {
    /// As it was written, with its times.
    Project project{};
    std::string fingerprint{};
    FileMoves moves{};
    Warnings warnings{};
    /// Why the disk could not confirm the save, if it could not.
    std::string doubt{};
};

/// Checks the file and replaces it in one step, as far as any other Stretto can see. When it throws
/// ChangedOnDisk or another Error, the folder is as it was.
SavedProject writeProjectFile(Project project, const Path& file, const SaveOptions& options);

} // namespace stretto
