#include "App/Safety/FileNames.h"

#include "Core/TextDecoding.h"

#include <locale>

namespace stretto {
namespace {

std::locale localeOfAllLetters() {
    try {
        return std::locale("C.UTF-8");
    } catch (const std::runtime_error&) {
        return std::locale::classic();
    }
}

} // namespace

std::u32string caselessName(const Path& file) {
    static const std::locale letters = localeOfAllLetters();
    std::u32string name = Path(toUtf8(file.filename().string(), "UTF-8")).u32string();
    for (char32_t& letter : name)
        letter = static_cast<char32_t>(std::tolower(static_cast<wchar_t>(letter), letters));
    return name;
}

} // namespace stretto
