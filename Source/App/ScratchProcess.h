#pragma once

#include "Core/Files.h"

namespace stretto {

/// Another program, working in a new temporary folder. Destroying this ends the program and all that it has
/// started, and removes the folder.
class ScratchProcess {
public:
    /// Makes the folder, or throws an Error.
    ScratchProcess();
    ~ScratchProcess();
    ScratchProcess(const ScratchProcess&) = delete;
    ScratchProcess& operator=(const ScratchProcess&) = delete;

    const Path& folder() const { return folder_; }

    /// Looks the first word up on the PATH, and hands it the rest as they are: no shell sees them. Returns
    /// false when there is no such program, and throws an Error for any other failure.
    bool start(std::vector<std::string> command);
    /// Once it has ended, whether it succeeded.
    std::optional<bool> result();
    /// The beginning of what it has printed so far, in English where it has the choice.
    std::string output() const;

private:
    Path folder_;
    int id_ = 0;
    std::optional<bool> result_;
};

} // namespace stretto
