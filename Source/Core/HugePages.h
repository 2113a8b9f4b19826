#pragma once

#include <cstddef>
#include <future>

namespace stretto {

inline constexpr std::size_t hugePageBytes = std::size_t{2} << 20;

/// For megabytes that are about to be filled, which then takes far fewer page faults if the system allows it.
void preferHugePages(void* memory, std::size_t bytes);

/// Likewise, for one thread that fills them from the start. Most of that is the system clearing pages, so
/// another thread has it clear the second half meanwhile. The memory must outlive the result.
[[nodiscard]] std::future<void> helpToFill(void* memory, std::size_t bytes);

} // namespace stretto
