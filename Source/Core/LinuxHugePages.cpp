#include "Core/HugePages.h"

#include <sys/mman.h>

#include <future>
#include <memory>
#include <span>

namespace stretto {
namespace {

std::span<std::byte> wholeHugePagesIn(void* memory, std::size_t bytes) {
    if (std::align(hugePageBytes, hugePageBytes, memory, bytes) == nullptr)
        return {};
    return {static_cast<std::byte*>(memory), bytes / hugePageBytes * hugePageBytes};
}

/// It changes no contents, so it cannot race with a writer. One at a time, since each call keeps all other
/// threads from mapping memory.
void populate(std::span<std::byte> pages) {
    for (std::size_t start = 0; start < pages.size(); start += hugePageBytes)
        ::madvise(&pages[start], hugePageBytes, MADV_POPULATE_WRITE);
}

} // namespace

void preferHugePages(void* memory, std::size_t bytes) {
    if (const std::span pages = wholeHugePagesIn(memory, bytes); !pages.empty())
        ::madvise(pages.data(), pages.size(), MADV_HUGEPAGE);
}

void fillWithHelp(void* memory, std::size_t bytes, const std::function<void()>& fill) {
    preferHugePages(memory, bytes);
    const std::span secondHalf = wholeHugePagesIn(static_cast<std::byte*>(memory) + bytes / 2, bytes / 2);
    std::future<void> help;
    // Deferred only when no thread can be had.
    if (!secondHalf.empty())
        help = std::async(std::launch::async | std::launch::deferred, populate, secondHalf);
    fill();
    if (help.valid())
        help.wait();
}

} // namespace stretto
