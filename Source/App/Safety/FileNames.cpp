#include "App/Safety/FileNames.h"

#include "Core/SafeWriting.h"
#include "Core/TextDecoding.h"

#include <algorithm>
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

std::string asFileName(std::string name) {
    constexpr std::size_t longest = 120;
    constexpr std::string_view reserved = R"(/\:*?"<>|)";
    std::ranges::replace_if(
        name,
        [&](char c) {
            return static_cast<unsigned char>(c) < ' ' || reserved.find(c) != std::string_view::npos;
        },
        '_');
    return std::string(utf8Prefix(name, longest));
}

Path renderFolderOf(const Path& projectFile) {
    const Path real = followLinks(projectFile);
    return real.parent_path() / (real.stem().string() + " audio");
}

} // namespace stretto
