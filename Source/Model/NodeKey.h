#pragma once

#include <fmt/format.h>

#include <string>

namespace stretto {

/// A node's identity, from the ids and words that set it apart.
template <typename... Parts>
std::string nodeKey(const Parts&... parts) {
    std::string key;
    // Users choose ids, so no separator would be safe. A length is.
    const auto append = [&](const std::string& part) { key += fmt::format("{}:{}", part.size(), part); };
    (append(fmt::to_string(parts)), ...);
    return key;
}

} // namespace stretto
