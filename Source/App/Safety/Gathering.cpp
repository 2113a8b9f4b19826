#include "App/Safety/Gathering.h"

#include "App/Safety/FileNames.h"

#include <fstream>

namespace stretto {
namespace {

bool holdTheSameBytes(const Path& first, const Path& second) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(first, error);
    if (error || size != std::filesystem::file_size(second, error))
        return false;
    std::ifstream one(first, std::ios::binary);
    std::ifstream other(second, std::ios::binary);
    constexpr std::streamsize chunk = 1 << 16;
    std::string ones(chunk, '\0');
    std::string others = ones;
    while (one && ones == others) {
        one.read(ones.data(), chunk);
        other.read(others.data(), chunk);
    }
    return one.eof() && other.eof() && ones == others;
}

} // namespace

Gathering::Gathering(Path folder, Duplication how) : path_(std::move(folder)), how_(how) {}

Gathering::~Gathering() {
    std::error_code ignored;
    for (const Path& file : made_)
        std::filesystem::remove(file, ignored);
}

std::optional<Path> Gathering::bring(const Path& file, const CopyProgress& progress) {
    if (!folder_) {
        folder_.emplace(path_);
        for (const Path& present : contentsOf(path_))
            byCaselessName_.emplace(caselessName(present), present);
    }
    Path place = path_ / file.filename();
    for (int number = 2; byCaselessName_.contains(caselessName(place)); ++number) {
        const Path& present = byCaselessName_[caselessName(place)];
        if (std::error_code ignored;
            !std::filesystem::is_symlink(present, ignored) && holdTheSameBytes(file, present))
            return present;
        place = path_ / fmt::format("{} {}{}", file.stem().string(), number, file.extension().string());
    }
    if (!duplicateFile(followLinks(file), place, how_, progress))
        return std::nullopt;
    made_.push_back(place);
    byCaselessName_.emplace(caselessName(place), place);
    return place;
}

} // namespace stretto
