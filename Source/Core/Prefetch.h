#pragma once

#include <cstddef>
#include <cstdint>

// Hints that begin to bring a line of memory into the cache. They never wait and never fault, so the address
// may be null, or past the end of an object.

namespace stretto {

inline constexpr std::ptrdiff_t cacheLineBytes = 64;

inline const void* hintedAddress(const void* start, std::ptrdiff_t bytesOn) noexcept {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): as a pointer's sum it could be undefined
    return reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(start) + bytesOn);
}

inline void prefetch(const void* start, std::ptrdiff_t bytesOn = 0) noexcept {
    __builtin_prefetch(hintedAddress(start, bytesOn));
}

/// It leaves the nearest cache to what is in use.
inline void prefetchForLater(const void* start, std::ptrdiff_t bytesOn) noexcept {
    __builtin_prefetch(hintedAddress(start, bytesOn), 0, 2);
}

} // namespace stretto
