#pragma once

#include <string>
#include <string_view>

namespace stretto::projectfile {

/// Throws an Error that gives the line and column, unless `text` is JSON, in which comments are allowed.
void checkSyntax(std::string_view text);

/// What a token of text stands for. It must be from JSON that has passed the check.
std::string unquoted(std::string_view token);

} // namespace stretto::projectfile
