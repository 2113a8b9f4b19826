#pragma once

#include "Core/Files.h"

#include <functional>
#include <mutex>

namespace stretto::test {

/// While one lives, it sees each write, fsync, rename and link that our code makes inside a folder, on any
/// thread. The linker sends those calls here. A write is cut short, so that a file takes several.
class FailingDisk {
public:
    /// It fails the calls that `fails` picks, by their name and their number from 0, with `error`.
    using Choice = std::function<bool(std::string_view call, std::size_t number)>;
    FailingDisk(Path folder, int error, Choice fails);
    ~FailingDisk();
    FailingDisk(const FailingDisk&) = delete;
    FailingDisk& operator=(const FailingDisk&) = delete;

    /// "write", "sync", "sync folder", "rename" or "link", in order.
    std::vector<std::string> calls() const;

    enum class Verdict { notWatched, pass, fail };
    /// For the wrappers. It sets errno when the call is to fail.
    static Verdict judge(std::string_view call, const std::function<Path()>& place);

private:
    static inline std::mutex mutex;
    static inline FailingDisk* current = nullptr;

    Path folder_;
    int error_;
    Choice fails_;
    std::vector<std::string> calls_;
};

} // namespace stretto::test
