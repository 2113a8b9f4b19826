#include "Notation/Decoding.h"

#include "Core/LegacyEncoding.h"
#include "Core/TextDecoding.h"

#include <algorithm>
#include <array>
#include <bit>

namespace stretto::notation {
namespace {

std::string inUtf8(ByteView contents) {
    const std::string_view text = asText(contents);
    if (text.starts_with("\uFEFF"))
        return toUtf8(text.substr(3), "UTF-8");
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF"))
        return fromUtf16(text.substr(2), text[0] == '\xFF' ? std::endian::little : std::endian::big);

    std::array<std::size_t, 2> zeros{};
    for (std::size_t offset = 0; offset < contents.size(); ++offset)
        zeros[offset % 2] += contents[offset] == 0 ? 1 : 0;
    if (zeros[0] + zeros[1] > 0)
        return fromUtf16(text, zeros[1] > zeros[0] ? std::endian::little : std::endian::big);
    return isValidUtf8(text) ? std::string(text) : toUtf8(text, std::string(westernEncoding));
}

} // namespace

std::string decode(ByteView contents) {
    return withPlainLineEndings(inUtf8(contents));
}

std::string withPlainLineEndings(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        const std::size_t ending = lineEndingLength(text);
        plain += ending > 0 ? '\n' : text.front();
        text.remove_prefix(std::max<std::size_t>(ending, 1));
    }
    return plain;
}

std::size_t lineEndingLength(std::string_view text) {
    if (text.empty())
        return 0;
    if (text.front() >= '\n' && text.front() <= '\r')
        return text.starts_with("\r\n") ? 2 : 1;
    return text.front() == '\xE2' && (text.starts_with("\u2028") || text.starts_with("\u2029")) ? 3 : 0;
}

Character firstCharacter(std::string_view text) {
    const ByteView bytes = asBytes(text);
    if (bytes[0] < 0x80)
        return {bytes[0], 1};
    const auto length = std::min<std::size_t>(std::countl_one(bytes[0]), bytes.size());
    char32_t code = bytes[0] & (0x7F >> length);
    for (const std::uint8_t byte : bytes.subspan(1, length - 1))
        code = code << 6 | (byte & 0x3F);
    return {code, length};
}

} // namespace stretto::notation
