#pragma once

#include <string_view>

// Cutting JSON text into tokens, without judging it. Any text at all is safe to give.

namespace stretto::projectfile {

constexpr bool opensContainer(char first) {
    return first == '[' || first == '{';
}

constexpr bool closesContainer(char first) {
    return first == ']' || first == '}';
}

/// Removes the first token from `text`, with any space and comments before it, and returns it. A token is a
/// bracket, a comma, a colon, text with its quotes, or a run of anything else. At the end it is empty.
std::string_view takeToken(std::string_view& text);

} // namespace stretto::projectfile
