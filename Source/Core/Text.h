#pragma once

#include <string>
#include <string_view>

namespace stretto {

/// Only ASCII letters change.
std::string inLowerCase(std::string_view text);

/// Like "1 note" or "5,120 notes".
std::string amountOf(std::size_t count, std::string_view thing);

} // namespace stretto
