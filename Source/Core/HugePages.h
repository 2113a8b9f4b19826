#pragma once

#include <cstddef>

namespace stretto {

inline constexpr std::size_t hugePageBytes = std::size_t{2} << 20;

/// For megabytes that are about to be filled, which then takes far fewer page faults if the system allows it.
void preferHugePages(void* memory, std::size_t bytes);

} // namespace stretto
