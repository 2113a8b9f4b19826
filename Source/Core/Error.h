#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace stretto {

/// A failure that the user is told about. Its text names the cause, in a musician's words, and starts
/// in lower case with no full stop so that a file's name can go before it.
class Error : public std::runtime_error {
public:
    template <typename... Arguments>
    explicit Error(fmt::format_string<Arguments...> text, Arguments&&... arguments)
        : std::runtime_error(fmt::format(text, std::forward<Arguments>(arguments)...)) {}
};

/// What a value of errno means, worded like an Error.
std::string causeOf(int errorNumber);

/// What was wrong but did not stop the work, worded like an Error.
using Warnings = std::vector<std::string>;

} // namespace stretto
