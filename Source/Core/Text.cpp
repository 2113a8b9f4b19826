#include "Core/Text.h"

#include <fmt/core.h>

namespace stretto {

std::string inLowerCase(std::string_view text) {
    std::string lowered(text);
    for (char& letter : lowered)
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
    return lowered;
}

std::string amountOf(std::size_t count, std::string_view thing) {
    std::string digits = std::to_string(count);
    for (auto place = std::ssize(digits) - 3; place > 0; place -= 3)
        digits.insert(place, ",");
    return fmt::format("{} {}{}", digits, thing, count == 1 ? "" : "s");
}

} // namespace stretto
