#include "Formats/ProjectFile/StoredPath.h"

#include "Core/SafeWriting.h"
#include "Core/TextDecoding.h"

namespace stretto::projectfile {
namespace {

constexpr std::string_view fileScheme = "file://";
/// What JSON makes of a single backslash before these letters, as in "audio\take.wav".
constexpr std::string_view escapedLetters = "bfnrt";
constexpr std::string_view escapeResults = "\b\f\n\r\t";

std::string percentEncoded(std::string_view text) {
    std::string encoded;
    for (const std::uint8_t& byte : asBytes(text)) {
        if (byte <= ' ' || byte > '~' || byte == '%' || byte == '\\')
            encoded.append("%").append(toHex({&byte, 1}));
        else
            encoded += static_cast<char>(byte);
    }
    return encoded;
}

std::string percentDecoded(std::string_view text) {
    std::string decoded;
    while (!text.empty()) {
        const auto escaped = text.front() == '%' ? fromHex(text.substr(1, 2)) : std::nullopt;
        const bool isEscape = escaped && escaped->size() == 1;
        decoded += isEscape ? static_cast<char>(escaped->front()) : text.front();
        text.remove_prefix(isEscape ? 3 : 1);
    }
    return decoded;
}

bool shareAFolder(const Path& file, const Path& folder) {
    const Path filePart = file.relative_path();
    const Path folderPart = folder.relative_path();
    return !filePart.empty() && !folderPart.empty() && *filePart.begin() == *folderPart.begin();
}

} // namespace

std::string toStoredPath(const Path& file, const Path& folder) {
    const Path target = (folder / file).lexically_normal();
    const Path base = folder.lexically_normal();
    const bool isRelative = isInside(target, base) || shareAFolder(target, base);
    std::string stored = (isRelative ? target.lexically_relative(base) : target).generic_string();
    if (stored.find('\\') != std::string::npos || stored.find_first_of(escapeResults) != std::string::npos ||
        !isValidUtf8(stored))
        return std::string(fileScheme) + (isRelative ? "./" : "") + percentEncoded(stored);
    return stored;
}

Path fromStoredPath(std::string_view text, const Path& folder) {
    std::string stored;
    for (const char byte : text) {
        if (const std::size_t escape = escapeResults.find(byte); escape != std::string_view::npos)
            stored.append({'/', escapedLetters[escape]});
        else
            stored += byte == '\\' ? '/' : byte;
    }
    if (stored.starts_with(fileScheme))
        stored = percentDecoded(stored.substr(fileScheme.size()));
    const Path file = (folder / stored).lexically_normal();
    return file.has_filename() ? file : file.parent_path();
}

} // namespace stretto::projectfile
