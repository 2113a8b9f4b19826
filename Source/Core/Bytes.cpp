#include "Core/Bytes.h"

#include <fmt/format.h>

#include <charconv>

namespace stretto {

std::string toHex(ByteView bytes) {
    return fmt::format("{:02X}", fmt::join(bytes, " "));
}

std::optional<Bytes> fromHex(std::string_view text) {
    Bytes bytes;
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) != std::string_view::npos;
         at += 2) {
        if (at + 2 > text.size())
            return std::nullopt;
        std::uint8_t byte = 0;
        if (std::from_chars(&text[at], &text[at] + 2, byte, 16).ptr != &text[at] + 2)
            return std::nullopt;
        bytes.push_back(byte);
    }
    return bytes;
}

} // namespace stretto
