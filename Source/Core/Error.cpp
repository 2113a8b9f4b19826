#include "Core/Error.h"

#include "Core/Text.h"

#include <system_error>

namespace stretto {

std::string causeOf(int errorNumber) {
    const std::string text = std::generic_category().message(errorNumber);
    return inLowerCase(text.substr(0, 1)) + text.substr(1);
}

} // namespace stretto
