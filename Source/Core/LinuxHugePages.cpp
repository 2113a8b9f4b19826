#include "Core/HugePages.h"

#include <sys/mman.h>

#include <memory>

namespace stretto {

void preferHugePages(void* memory, std::size_t bytes) {
    if (std::align(hugePageBytes, hugePageBytes, memory, bytes) != nullptr)
        ::madvise(memory, bytes / hugePageBytes * hugePageBytes, MADV_HUGEPAGE);
}

} // namespace stretto
