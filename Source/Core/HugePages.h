#pragma once

#include <cstddef>
#include <functional>

namespace stretto {

inline constexpr std::size_t hugePageBytes = std::size_t{2} << 20;

/// For megabytes that are about to be filled, which then takes far fewer page faults if the system allows it.
void preferHugePages(void* memory, std::size_t bytes);

/// Likewise, and calls `fill`, which writes them from the start. Most of its time would be the system
/// clearing pages, so another thread has the second half cleared meanwhile.
void fillWithHelp(void* memory, std::size_t bytes, const std::function<void()>& fill);

} // namespace stretto
