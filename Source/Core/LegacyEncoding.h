#pragma once

#include <string>
#include <string_view>

namespace stretto {

inline constexpr std::string_view westernEncoding = "WINDOWS-1252";

/// iconv's name for the code page that `sample`, which is not UTF-8, is most likely in. It copes with as
/// little as one word, and gives westernEncoding when nothing speaks for another.
std::string guessLegacyEncoding(std::string_view sample);

} // namespace stretto
