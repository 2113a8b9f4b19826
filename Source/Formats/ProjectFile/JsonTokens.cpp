#include "Formats/ProjectFile/JsonTokens.h"

#include <algorithm>

namespace stretto::projectfile {
namespace {

constexpr bool isJsonSpace(char byte) {
    return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t';
}

constexpr bool isJsonPunctuation(char byte) {
    return byte == ',' || byte == ':' || opensContainer(byte) || closesContainer(byte);
}

/// `at` itself when no comment begins there.
const char* pastComment(const char* at, const char* end) {
    const std::string_view text(at, end);
    if (text.starts_with("/*")) {
        const std::size_t closing = text.find("*/", 2);
        return closing == std::string_view::npos ? end : at + closing + 2;
    }
    if (text.starts_with("//")) {
        // The syntax check ends a line at a zero too, and the two must agree.
        at = std::find_if(at, end, [](char byte) { return byte == '\n' || byte == '\r' || byte == '\0'; });
        return at == end ? end : at + 1;
    }
    return at;
}

const char* pastSpaceAndComments(const char* at, const char* end) {
    while (true) {
        while (at != end && isJsonSpace(*at))
            ++at;
        const char* next = at != end && *at == '/' ? pastComment(at, end) : at;
        if (next == at)
            return at;
        at = next;
    }
}

const char* pastToken(const char* at, const char* end) {
    if (at == end)
        return end;
    const char first = *at++;
    if (first == '"') {
        while (at != end && *at != '"')
            at += *at == '\\' && at + 1 != end ? 2 : 1;
        return at == end ? end : at + 1;
    }
    if (!isJsonPunctuation(first))
        while (at != end && !isJsonPunctuation(*at) && !isJsonSpace(*at) && *at != '/')
            ++at;
    return at;
}

} // namespace

std::string_view takeToken(std::string_view& text) {
    const char* const end = std::to_address(text.end());
    const char* const start = pastSpaceAndComments(std::to_address(text.begin()), end);
    const char* const rest = pastToken(start, end);
    text = {rest, static_cast<std::size_t>(end - rest)};
    return {start, static_cast<std::size_t>(rest - start)};
}

} // namespace stretto::projectfile
