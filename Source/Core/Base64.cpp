#include "Core/Base64.h"

namespace stretto {
namespace {

constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

} // namespace

std::string toBase64(ByteView bytes) {
    std::string text;
    text.reserve(bytes.size() / 3 * 4 + 4);
    unsigned bits = 0;
    int held = 0;
    for (const std::uint8_t byte : bytes) {
        bits = bits << 8 | byte;
        for (held += 8; held >= 6; held -= 6)
            text += base64Digits[bits >> (held - 6) & 63];
    }
    if (held > 0)
        text += base64Digits[bits << (6 - held) & 63];
    text.resize((text.size() + 3) / 4 * 4, '=');
    return text;
}

std::optional<Bytes> fromBase64(std::string_view text) {
    Bytes bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    unsigned bits = 0;
    int held = 0;
    for (const char character : text) {
        if (const std::size_t digit = base64Digits.find(character); digit != std::string_view::npos) {
            bits = bits << 6 | static_cast<unsigned>(digit);
            held += 6;
        } else if (std::string_view("= \t\r\n").find(character) == std::string_view::npos) {
            return std::nullopt;
        }
        if (held >= 8) {
            held -= 8;
            bytes.push_back(static_cast<std::uint8_t>(bits >> held));
        }
    }
    return bytes;
}

} // namespace stretto
