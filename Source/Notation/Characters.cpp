#include "Notation/Characters.h"

#include "Notation/Text.h"

#include <algorithm>
#include <array>

namespace stretto::notation {
namespace {

struct CodeRange {
    char32_t first;
    char32_t last;
};

constexpr auto attachedRanges = std::to_array<CodeRange>({{0x0300, 0x036F},
                                                          {0x0900, 0x0903},
                                                          {0x093A, 0x093C},
                                                          {0x093E, 0x094F},
                                                          {0x0951, 0x0957},
                                                          {0x0962, 0x0963},
                                                          {0x200C, 0x200F},
                                                          {0xFE00, 0xFE0F}});

constexpr auto wideRanges = std::to_array<CodeRange>({{0x2E80, 0xD7A3}, {0xFF01, 0xFF60}});

/// The alphabets, syllabaries and ideographs, leaving out the blocks of punctuation and symbols.
constexpr auto letterRanges = std::to_array<CodeRange>({{0x00C0, 0x00D6},
                                                        {0x00D8, 0x00F6},
                                                        {0x00F8, 0x02C1},
                                                        {0x0370, 0x0963},
                                                        {0x0971, 0x1FFF},
                                                        {0x2C00, 0x2DFF},
                                                        {0x3041, 0xD7FF},
                                                        {0xF900, 0xFDFF},
                                                        {0xFE70, 0xFEFC},
                                                        {0xFF21, 0xFF3A},
                                                        {0xFF41, 0xFF5A},
                                                        {0xFF66, 0xFFDC},
                                                        {0x10000, 0x1CFFF},
                                                        {0x20000, 0x3FFFF}});

struct LookAlike {
    std::u32string_view typed;
    Reading reading;
};

constexpr auto lookAlikes = std::to_array<LookAlike>({
    {U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u3000", {' '}},
    {U"\u2022\u00B7\u2219\u25CF", {'.'}},
    {U"\u2026", {'.', 3}},
    {U"\u2010\u2011\u2012\u2013\u2212\u093D", {'-'}},
    {U"\u2014", {'-', 2}},
    {U"\u2018\u2019\u2032\u02BC", {'\''}},
    {U"\u266F", {'#'}},
    {U"\u266D", {'b'}},
    {U"\u0964", {symbol::danda}},
    {U"\u0965", {symbol::danda, 2}},
    // Ga and Na with a nukta, as single characters.
    {U"\u095A", {symbol::sa + 2}},
    {U"\u0929", {symbol::ni}},
});

bool isWithin(std::span<const CodeRange> ranges, char32_t code) {
    return code >= ranges.front().first && std::ranges::any_of(ranges, [code](CodeRange range) {
               return code >= range.first && code <= range.last;
           });
}

} // namespace

bool isDeleted(char32_t code) {
    return code == 0x00AD || code == 0x200B || code == 0x2060 || code == 0xFEFF;
}

bool isAttached(char32_t code) {
    return isWithin(attachedRanges, code);
}

int columnsOf(char32_t code) {
    return isWithin(wideRanges, code) ? 2 : 1;
}

Reading readingOf(char32_t code) {
    if (code < 0x80)
        return {static_cast<char>(code)};
    constexpr std::u32string_view pitchLetters = U"सरगमपधन";
    if (const std::size_t degree = pitchLetters.find(code); degree != std::u32string_view::npos)
        return {static_cast<char>(symbol::sa + static_cast<int>(degree))};
    for (const auto& [typed, reading] : lookAlikes)
        if (typed.find(code) != std::u32string_view::npos)
            return reading;
    return {isWithin(letterRanges, code) ? symbol::letter : symbol::other};
}

} // namespace stretto::notation
