#pragma once

#include "Core/Files.h"

#include <map>

namespace stretto::test {

/// A new, empty folder that is removed with all it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const Path& path() const { return path_; }
    Path operator/(const Path& name) const { return path_ / name; }
    Path write(const Path& name, std::string_view contents) const;
    /// What it holds, sorted.
    std::vector<std::string> names() const;

private:
    Path path_;
};

std::string readText(const Path& file);

/// A file in the repository.
Path sourceFile(const Path& relative);

/// A program built beside the running test.
Path builtProgram(const Path& name);

/// A folder of the public test files, such as "midi". They are not part of the repository: where they
/// are absent this marks the test as skipped and gives nothing, and the test should return.
std::optional<Path> corpus(const Path& folder);

/// The rows of a tab-separated file, by the names in its first line.
std::vector<std::map<std::string, std::string>> readTable(const Path& file);

} // namespace stretto::test
