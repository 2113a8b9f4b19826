#pragma once

#include "Core/Files.h"

// What the caches on disk have in common. They can only save time, so nothing here reports a failure.

namespace stretto::media {

inline constexpr std::size_t checksumSize = 16;

/// In hexadecimal, so it can also name a file.
std::string checksumOf(std::string_view bytes);

template <typename Value>
std::string_view memoryOf(const Value* values, std::size_t count) {
    return {reinterpret_cast<const char*>(values), count * sizeof(Value)};
}

/// Puts the file last in line for pruning.
void markUsed(const Path& file);

/// Deletes the least recently used of the folder's files with that extension, until the rest fit.
void pruneCache(const Path& folder, std::string_view extension, std::uintmax_t mostBytes);

} // namespace stretto::media
