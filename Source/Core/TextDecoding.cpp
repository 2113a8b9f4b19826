#include "Core/TextDecoding.h"

#include "Core/LegacyEncoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <memory>

namespace stretto {
namespace {

using namespace std::string_view_literals;

/// The length of the character that `text` begins with, or 0 if that is not well-formed UTF-8.
std::size_t utf8Length(std::string_view text) {
    const ByteView bytes = asBytes(text);
    if (bytes[0] < 0x80)
        return 1;
    const auto length = static_cast<std::size_t>(std::countl_one(bytes[0]));
    if (length < 2 || length > 4 || length > bytes.size())
        return 0;
    char32_t code = bytes[0] & (0x7F >> length);
    for (const std::uint8_t byte : bytes.subspan(1, length - 1)) {
        if ((byte & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (byte & 0x3F);
    }
    static constexpr std::array<char32_t, 5> lowest{0, 0, 0x80, 0x800, 0x10000};
    const bool isSurrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= lowest[length] && code <= 0x10FFFF && !isSurrogate ? length : 0;
}

/// Calls `visit` with each character and true, and with each byte that is part of none and false.
template <typename Visit>
void forEachUtf8Character(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const std::size_t length = utf8Length(text);
        const std::string_view part = text.substr(0, std::max<std::size_t>(length, 1));
        visit(part, length > 0);
        text.remove_prefix(part.size());
    }
}

void appendWindows1252(std::string& text, char character) {
    static constexpr std::u16string_view from80 =
        u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    const auto byte = static_cast<std::uint8_t>(character);
    const int code = byte >= 0x80 && byte < 0xA0 ? from80[byte - 0x80] : byte;
    const auto last = static_cast<char>(0x80 | (code & 0x3F));
    if (code < 0x80)
        text += character;
    else if (code < 0x800)
        text += {static_cast<char>(0xC0 | code >> 6), last};
    else
        text += {static_cast<char>(0xE0 | code >> 12), static_cast<char>(0x80 | (code >> 6 & 0x3F)), last};
}

std::string repairedUtf8(std::string_view text) {
    std::string repaired;
    forEachUtf8Character(text, [&](std::string_view part, bool isCharacter) {
        if (isCharacter)
            repaired += part;
        else
            appendWindows1252(repaired, part.front());
    });
    return repaired;
}

/// Nothing if the system lacks the encoding, whose characters are multiples of `unitSize` bytes.
std::optional<std::string> convertToUtf8(std::string input, const char* encoding, std::size_t unitSize) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> closer(converter, iconv_close);

    std::string output;
    const auto convertSome = [&](char** from, std::size_t* fromLeft) {
        std::array<char, 1024> buffer;
        char* to = buffer.data();
        std::size_t room = buffer.size();
        const bool isStuck = iconv(converter, from, fromLeft, &to, &room) == SIZE_MAX && errno != E2BIG;
        output.append(buffer.data(), to);
        return !isStuck;
    };
    for (std::size_t position = 0; position < input.size();) {
        // iconv may convert all it is given before finding that the output is full, so give it little.
        char* from = &input[position];
        std::size_t left = std::min<std::size_t>(input.size() - position, 256);
        const bool isStuck = !convertSome(&from, &left) && from == &input[position];
        if (isStuck && unitSize == 1)
            appendWindows1252(output, *from);
        else if (isStuck)
            output += "\uFFFD";
        position = isStuck ? position + unitSize : static_cast<std::size_t>(from - input.data());
    }
    convertSome(nullptr, nullptr);
    return output;
}

struct WideEncoding {
    const char* name;
    std::string_view mark;
};

constexpr std::array<WideEncoding, 4> wideEncodings{{{"UTF-32LE", "\xFF\xFE\0\0"sv},
                                                     {"UTF-32BE", "\0\0\xFE\xFF"sv},
                                                     {"UTF-16LE", "\xFF\xFE"},
                                                     {"UTF-16BE", "\xFE\xFF"}}};

/// Whether most characters are ASCII when read in this encoding, which gives away a file with no mark.
bool isMostlyAsciiIn(const WideEncoding& encoding, std::string_view text) {
    const std::size_t unitSize = encoding.mark.size();
    const std::size_t lowByte = encoding.mark.find('\xFF');
    const std::size_t units = std::min<std::size_t>(text.size() / unitSize, 1024);
    std::size_t ascii = 0;
    for (std::size_t index = 0; index < units; ++index) {
        const ByteView unit = asBytes(text).subspan(index * unitSize, unitSize);
        if (unit[lowByte] > 0 && unit[lowByte] < 0x80 && std::ranges::count(unit, 0) == std::ssize(unit) - 1)
            ++ascii;
    }
    return ascii * 2 > units;
}

} // namespace

std::string_view utf8Prefix(std::string_view text, std::size_t mostBytes) {
    if (text.size() <= mostBytes)
        return text;
    std::size_t length = mostBytes;
    while (length > 0 && continuesCharacter(text[length]))
        --length;
    return text.substr(0, length);
}

bool isValidUtf8(std::string_view text) {
    bool isValid = true;
    forEachUtf8Character(text, [&](std::string_view, bool isCharacter) { isValid &= isCharacter; });
    return isValid;
}

std::string guessEncoding(std::string_view sample) {
    std::size_t longCharacters = 0;
    std::size_t strayBytes = 0;
    forEachUtf8Character(sample, [&](std::string_view part, bool isCharacter) {
        longCharacters += part.size() > 1 ? 1 : 0;
        strayBytes += isCharacter ? 0 : 1;
    });
    // A few stray bytes are UTF-8 that was cut short or pasted into: legacy text is seldom valid by chance.
    return strayBytes * 3 <= longCharacters ? "UTF-8" : guessLegacyEncoding(sample);
}

std::string toUtf8(std::string_view text, const std::string& encoding) {
    if (encoding == "UTF-8")
        return repairedUtf8(text);
    return repairedUtf8(convertToUtf8(std::string(text), encoding.c_str(), 1).value_or(std::string(text)));
}

std::string fromUtf16(std::string_view text, std::endian order) {
    const char* encoding = order == std::endian::little ? "UTF-16LE" : "UTF-16BE";
    return convertToUtf8(std::string(text), encoding, 2).value_or("");
}

std::string decodeTextFile(ByteView contents) {
    std::string_view text = asText(contents);
    if (text.starts_with("\uFEFF"))
        return repairedUtf8(text.substr(3));
    const auto* wide =
        std::ranges::find_if(wideEncodings, [&](auto& each) { return text.starts_with(each.mark); });
    if (wide != wideEncodings.end())
        text.remove_prefix(wide->mark.size());
    else
        wide = std::ranges::find_if(wideEncodings, [&](auto& each) { return isMostlyAsciiIn(each, text); });
    if (wide != wideEncodings.end()) {
        if (auto converted = convertToUtf8(std::string(text), wide->name, wide->mark.size()))
            return std::move(*converted);
    }
    return toUtf8(text, guessEncoding(text));
}

} // namespace stretto
