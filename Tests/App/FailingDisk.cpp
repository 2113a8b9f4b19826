#include "FailingDisk.h"

#include "Core/SafeWriting.h"

#include <sys/stat.h>
#include <unistd.h>

namespace stretto::test {
namespace {

Path pathOfDescriptor(int descriptor) {
    std::error_code ignored;
    return std::filesystem::read_symlink(fmt::format("/proc/self/fd/{}", descriptor), ignored);
}

} // namespace

FailingDisk::FailingDisk(Path folder, int error, Choice fails)
    : folder_(std::move(folder)), error_(error), fails_(std::move(fails)) {
    const std::scoped_lock lock(mutex);
    current = this;
}

FailingDisk::~FailingDisk() {
    const std::scoped_lock lock(mutex);
    current = nullptr;
}

std::vector<std::string> FailingDisk::calls() const {
    const std::scoped_lock lock(mutex);
    return calls_;
}

FailingDisk::Verdict FailingDisk::judge(std::string_view call, const std::function<Path()>& place) {
    const std::scoped_lock lock(mutex);
    if (current == nullptr || !isInside(place(), current->folder_))
        return Verdict::notWatched;
    current->calls_.emplace_back(call);
    if (!current->fails_(call, current->calls_.size() - 1))
        return Verdict::pass;
    errno = current->error_;
    return Verdict::fail;
}

// These names are the linker's.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, misc-use-internal-linkage)
extern "C" {

ssize_t __real_write(int, const void*, size_t);
int __real_fsync(int);
int __real_rename(const char*, const char*);
int __real_link(const char*, const char*);

ssize_t __wrap_write(int descriptor, const void* data, size_t size) {
    const auto verdict = FailingDisk::judge("write", [&] { return pathOfDescriptor(descriptor); });
    if (verdict == FailingDisk::Verdict::fail)
        return -1;
    constexpr size_t shortWrite = 200;
    return __real_write(descriptor, data,
                        verdict == FailingDisk::Verdict::pass ? std::min(size, shortWrite) : size);
}

int __wrap_fsync(int descriptor) {
    struct stat status{};
    const bool isFolder = ::fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
    const auto verdict =
        FailingDisk::judge(isFolder ? "sync folder" : "sync", [&] { return pathOfDescriptor(descriptor); });
    return verdict == FailingDisk::Verdict::fail ? -1 : __real_fsync(descriptor);
}

int __wrap_rename(const char* from, const char* to) {
    const auto verdict = FailingDisk::judge("rename", [&] { return to; });
    return verdict == FailingDisk::Verdict::fail ? -1 : __real_rename(from, to);
}

int __wrap_link(const char* from, const char* to) {
    const auto verdict = FailingDisk::judge("link", [&] { return to; });
    return verdict == FailingDisk::Verdict::fail ? -1 : __real_link(from, to);
}
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, misc-use-internal-linkage)

} // namespace stretto::test
